import { ChevronLeft, ChevronRight, GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { Button, Card, Loaded, Segments } from '../../shared';
import { useRead } from '../api/reading';
import type { EventDetail } from '../api/types';
import { Causes } from '../causes/causes';
import { CommandFields } from '../commands/command-fields';
import { Time } from '../format/time';
import { JsonView } from '../json/json-view';
import { Facts } from '../parts/facts';
import { Id, Name, originOf, StreamLink } from '../parts/names';
import { useAddress } from '../shell/address';
import { useKeys } from '../shell/keys';
import { Page } from '../shell/page';
import { paths } from '../shell/paths';
import { EventMarks, Payload } from './payload';

/** One event: its data, its command, and what led to it and came of it. */
export function EventPage(): ReactNode {
  const found = useRead('api/events/:id', { id: useParams().id! });
  const event = found.data?.event;
  return (
    <Page
      title={event?.type ?? 'Event'}
      parent={['Events', '/events']}
      aside={event && <EventMarks event={event} />}
      actions={found.data && <InStream {...found.data} />}
    >
      <Loaded query={found}>{(answer) => <Details {...answer} />}</Loaded>
    </Page>
  );
}

function Details({ event, command }: EventDetail): ReactNode {
  const [{ as }, change] = useAddress();
  const views = (
    <Segments
      label="Form"
      value={as === 'stored' ? as : ''}
      options={[
        ['', event.upcast ? 'As upcast' : 'As read'],
        ['stored', 'As stored'],
      ]}
      onChange={(to) => change({ as: to }, true)}
    />
  );
  return (
    <>
      <div className="card">
        <Facts
          of={{
            Position: event.position,
            Recorded: <Time at={event.recordedAt} exact />,
            Stream: <StreamLink {...event} />,
            Version: event.version,
            'Stored schema': event.schemaVersion,
            Id: <Id what="the event's id" id={event.id} />,
            ...originOf(event.metadata),
          }}
        />
      </div>
      <div className="columns">
        <div className="stack">
          <Card title="Data" actions={event.events.length > 0 && views}>
            <Payload event={event} asStored={as === 'stored'} />
          </Card>
        </div>
        <div className="stack">
          <Card title="Metadata">
            <JsonView label="the metadata" value={event.metadata} />
          </Card>
          <Card
            title="Command"
            actions={
              command && (
                <Link to={paths.command(command.id)}>
                  <Name>{command.name}</Name>
                </Link>
              )
            }
          >
            {command ? (
              <CommandFields command={command} />
            ) : (
              <p className="card-body muted">The log has no command for this event.</p>
            )}
          </Card>
        </div>
      </div>
      <Causes eventId={event.id} current={event.id} />
    </>
  );
}

function InStream({ event: { streamId, version }, previous, next }: EventDetail): ReactNode {
  const navigate = useNavigate();
  const stream = useRead('api/stream', { id: streamId }).data;
  const [back, on] = [previous, next].map((to) => (to ? () => void navigate(paths.event(to)) : undefined));
  useKeys({ '[': back, ']': on });

  return (
    <>
      {stream?.aggregate && (
        <Link className="button" to={paths.aggregate(streamId, version)}>
          <GitCompareArrows aria-hidden /> State after this
        </Link>
      )}
      <Button icon={ChevronLeft} aria-label="Previous in the stream" disabled={!back} onClick={back} />
      <Button icon={ChevronRight} aria-label="Next in the stream" disabled={!on} onClick={on} />
    </>
  );
}

import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Card, Loaded } from '../../shared';
import { useRead } from '../api/reading';
import { Causes } from '../causes/causes';
import { EventList } from '../events/event-list';
import { Time } from '../format/time';
import { JsonView } from '../json/json-view';
import { Facts } from '../parts/facts';
import { Id, originOf } from '../parts/names';
import { Page } from '../shell/page';
import { CommandFields } from './command-fields';

/** One command: who sent it, with what, and what came of it. */
export function CommandPage(): ReactNode {
  const found = useRead('api/commands/:id', { id: useParams().id! });
  return (
    <Page title={found.data?.name ?? 'Command'} parent={['Commands', '/commands']}>
      <Loaded query={found}>
        {(command) => (
          <>
            <div className="card">
              <Facts
                of={{
                  Recorded: <Time at={command.recordedAt} exact />,
                  Id: <Id what="the command's id" id={command.id} />,
                  ...originOf(command.metadata),
                }}
              />
            </div>
            <div className="columns">
              <Card title="Fields">
                <CommandFields command={command} />
              </Card>
              <Card title="Metadata">
                <JsonView label="the metadata" value={command.metadata} />
              </Card>
            </div>
            <Card title="Events that came of it">
              {command.events.length > 0 ? (
                <EventList query={{ commandId: command.id }} />
              ) : (
                <p className="card-body muted">
                  It stored none itself. Those of any command that it sent share its correlation.
                </p>
              )}
            </Card>
            {command.events.length > 0 && <Causes eventId={command.events[0].id} current={command.id} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

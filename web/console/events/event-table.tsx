import { ChevronRight } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Badge, Loaded } from '../../shared';
import { useRead } from '../api/reading';
import type { EventView } from '../api/types';
import { Time } from '../format/time';
import { Preview } from '../json/scalar';
import { Name, StreamLink, User } from '../parts/names';
import { useKeys } from '../shell/keys';
import { paths } from '../shell/paths';
import { dataOf } from './event-data';
import { EventMarks, Payload } from './payload';

interface EventTableProps {
  events: EventView[];
  /** The positions that the live tail brought. */
  fresh?: Set<number>;
}

/** Events, a line each, which unfolds to the whole data. */
export function EventTable({ events, fresh }: EventTableProps): ReactNode {
  useKeys({ x: () => document.activeElement?.closest('tr')?.querySelector<HTMLElement>('.peek')?.click() });
  return (
    <table className="table events" aria-label="Events">
      <thead>
        <tr>
          {['Position', 'Time', 'Type', 'Stream', 'User', 'Data'].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {events.map((event) => (
          <Row key={event.position} event={event} fresh={fresh?.has(event.position)} />
        ))}
      </tbody>
    </table>
  );
}

const Row = memo(function Row({ event, fresh }: { event: EventView; fresh?: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <tr className={fresh ? 'fresh' : undefined}>
        <td>
          <button
            type="button"
            className="peek"
            aria-expanded={open}
            aria-label={`Data of event ${event.position}`}
            onClick={() => setOpen(!open)}
          >
            <ChevronRight aria-hidden />
            {event.position}
          </button>
        </td>
        <td>
          <Time at={event.recordedAt} />
        </td>
        <td>
          <Link className="row-link" to={paths.event(event.position)}>
            <Name>{event.type}</Name>
          </Link>
        </td>
        <td>
          <StreamLink {...event} /> <span className="muted">v{event.version}</span>
        </td>
        <td>
          <User of={event.metadata} />
        </td>
        <td className="preview">
          <EventMarks event={event} />
          {event.abridged ? (
            <Badge>too large for a list</Badge>
          ) : (
            <Preview value={dataOf(event)} omit={event.streamId} />
          )}
        </td>
      </tr>
      {open && (
        <tr className="unfolded">
          <td colSpan={6}>{event.abridged ? <WholePayload id={event.id} /> : <Payload event={event} />}</td>
        </tr>
      )}
    </>
  );
});

/** The data of an event that was too large for its list. */
export function WholePayload({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useRead('api/events/:id', { id })}>{({ event }) => <Payload event={event} />}</Loaded>
  );
}

import { RotateCw, SkipForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { count, Table, type Column } from '../../shared';
import { usePages } from '../api/reading';
import type { DeadLetterView } from '../api/types';
import { Time } from '../format/time';
import { Action } from '../parts/action';
import { Listing } from '../parts/listing';
import { Name } from '../parts/names';
import { paths } from '../shell/paths';

interface Subscriber {
  name: string;
  outsideEffects: boolean;
}

const COLUMNS: Column<DeadLetterView>[] = [
  {
    title: 'Dead letter',
    cell: ({ position, eventType }) => (
      <Link className="row-link" to={paths.event(position)}>
        <Name>{eventType}</Name> at {position}
      </Link>
    ),
  },
  { title: 'Error', cell: ({ error }) => <pre className="error">{error}</pre> },
  { title: 'Parked', wideOnly: true, cell: ({ parkedAt }) => <Time at={parkedAt} /> },
  { title: 'Attempts', numeric: true, wideOnly: true, cell: ({ attempts }) => count(attempts) },
  {
    title: 'Held back',
    numeric: true,
    wideOnly: true,
    cell: ({ heldBack, streamId }) => (
      <Link to={paths.stream(streamId)} title="Later events of its stream">
        {count(heldBack)}
      </Link>
    ),
  },
];

/** The events that a subscriber has parked. */
export function DeadLetters({ limit, ...subscriber }: Subscriber & { limit: number }): ReactNode {
  const list = usePages('api/dead-letters', { name: subscriber.name, limit }, 3000);
  const columns: Column<DeadLetterView>[] = [
    ...COLUMNS,
    {
      title: 'Actions',
      untitled: true,
      cell: ({ position }) => <Remedies {...subscriber} position={position} />,
    },
  ];
  return (
    <div className="inset">
      <Listing list={list} noun="dead letter" hint="All have been retried or skipped.">
        {(rows) => (
          <Table label="Dead letters" columns={columns} rows={rows} rowKey={({ position }) => position} />
        )}
      </Listing>
    </div>
  );
}

/** What can be done about an event at which a subscriber has failed. */
export function Remedies({ name, position, outsideEffects }: Subscriber & { position: number }): ReactNode {
  const target = { body: { name, position }, object: `event ${position}` };
  return (
    <div className="cell-actions">
      <Action
        {...target}
        route="api/subscriptions/retry"
        verb="Retry"
        done="It will be tried again."
        icon={RotateCw}
      >
        It is handed to {name} again.{' '}
        {outsideEffects && 'What a failed attempt did outside the database may happen twice.'}
      </Action>
      <Action
        {...target}
        route="api/subscriptions/skip"
        verb="Skip"
        done={`Skipped event ${position}.`}
        icon={SkipForward}
        danger
      >
        {name} will never handle it, and goes on with the events behind it.
      </Action>
    </div>
  );
}

import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Badge, Table, type Column } from '../../shared';
import { useOverview, usePages } from '../api/reading';
import type { CommandView } from '../api/types';
import { Time } from '../format/time';
import { Preview } from '../json/scalar';
import { withErased } from '../json/values';
import { FilterField } from '../parts/filter-field';
import { Listing } from '../parts/listing';
import { Dot, Name, User } from '../parts/names';
import { useAddress, withQuery } from '../shell/address';
import { Page } from '../shell/page';
import { paths } from '../shell/paths';

const EVENTS_SHOWN = 2;

const COLUMNS: Column<CommandView>[] = [
  { title: 'Time', wideOnly: true, cell: ({ recordedAt }) => <Time at={recordedAt} /> },
  {
    title: 'Command',
    cell: ({ id, name, recordedAt }) => (
      <>
        <Link className="row-link" to={paths.command(id)}>
          <Name>{name}</Name>
        </Link>
        <p className="narrow-only">
          <Time at={recordedAt} />
        </p>
      </>
    ),
  },
  {
    title: 'Sent by',
    cell: ({ metadata }) => <User of={metadata} to={(userId) => withQuery('/commands', { userId })} />,
  },
  { title: 'Events', wideOnly: true, cell: (command) => <Outcome {...command} /> },
  {
    title: 'Fields',
    wideOnly: true,
    cell: ({ data, erased, error, abridged }) => (
      <div className="preview fill">
        {error && <Badge tone="danger">undecodable</Badge>}
        {abridged ? <Badge>too large for a list</Badge> : <Preview value={withErased(data, erased)} />}
      </div>
    ),
  },
];

/** The command log. */
export function CommandsPage(): ReactNode {
  const [{ name, userId }] = useAddress();
  const list = usePages('api/commands', { name, userId });
  return (
    <Page title="Commands">
      <div className="filters" role="search" aria-label="Filters">
        <FilterField name="name" label="Name" suggestions={useOverview().commandNames} />
        <FilterField name="userId" label="User" />
      </div>
      <div className="card list">
        <Listing
          list={list}
          noun="command"
          filters={['name', 'userId']}
          hint="A command is logged with the events that it stores."
        >
          {(rows) => <Table label="Commands" columns={COLUMNS} rows={rows} rowKey={({ id }) => id} />}
        </Listing>
      </div>
    </Page>
  );
}

function Outcome({ id, events, moreEvents }: CommandView): ReactNode {
  if (events.length === 0) return <span className="muted">none</span>;
  return (
    <span className="chips">
      {events.slice(0, EVENTS_SHOWN).map(({ position, type, streamType }) => (
        <Link key={position} className="plain" to={paths.event(position)} title={type}>
          <Dot of={streamType} />
          {type.split('.').at(-1)}
        </Link>
      ))}
      {events.length > EVENTS_SHOWN && (
        <Link to={paths.events({ commandId: id })}>
          {moreEvents ? 'many' : events.length - EVENTS_SHOWN} more
        </Link>
      )}
    </span>
  );
}

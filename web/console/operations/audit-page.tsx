import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Badge, Table, type Column } from '../../shared';
import { usePages } from '../api/reading';
import type { EventView } from '../api/types';
import { Time } from '../format/time';
import { Listing } from '../parts/listing';
import { User } from '../parts/names';
import { Page } from '../shell/page';
import { paths } from '../shell/paths';

const text = (value: unknown): string => (typeof value === 'string' ? value : '');

const COLUMNS: Column<EventView>[] = [
  { title: 'Time', cell: ({ recordedAt }) => <Time at={recordedAt} /> },
  { title: 'Done by', cell: ({ metadata }) => <User of={metadata} /> },
  {
    title: 'Action',
    cell: ({ position, stored }) => (
      <Link className="row-link" to={paths.event(position)}>
        {text(stored.action)} {stored.code && <Badge tone="danger">failed: {text(stored.code)}</Badge>}
      </Link>
    ),
  },
  {
    title: 'Target',
    cell: ({ stored: { target, position } }) => (
      <span className="wraps">
        {text(target)} {typeof position === 'number' && <Link to={paths.event(position)}>at {position}</Link>}
      </span>
    ),
  },
];

/** What has been done in the console, and by whom. */
export function AuditPage(): ReactNode {
  const list = usePages('api/events', { streamType: 'annals.Console' });
  return (
    <Page title="Audit">
      <div className="card list">
        <Listing
          list={list}
          noun="action"
          hint="Each rebuild, pause, retry, skip and cancellation in this console is recorded here."
        >
          {(rows) => (
            <Table label="Actions" columns={COLUMNS} rows={rows} rowKey={({ position }) => position} />
          )}
        </Listing>
      </div>
    </Page>
  );
}

import type { ComponentProps, ReactNode } from 'react';
import { Table } from '../../shared';
import { Listing } from './listing';

type Props<Item> = Omit<ComponentProps<typeof Listing<Item>>, 'children'> &
  Omit<ComponentProps<typeof Table<Item>>, 'rows' | 'rowKey'>;

/** A page's list of records, as a table on a card. */
export function ListedTable<Item extends { id: string }>({
  pages,
  q,
  empty,
  ...table
}: Props<Item>): ReactNode {
  return (
    <div className="card">
      <Listing pages={pages} q={q} empty={empty}>
        {(rows) => <Table {...table} rows={rows} rowKey={({ id }) => id} />}
      </Listing>
    </div>
  );
}

import { Archive, Building2, Download, Plus, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Button, Empty, Segments, type Column } from '../../shared';
import { usePages } from '../api/reading';
import type { Customer } from '../api/resources';
import { ERASED } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { ListedTable } from '../parts/listed-table';
import { Email, Named } from '../parts/named';
import { Page } from '../shell/page';
import { Search, useParam } from '../shell/url-state';
import { CustomerBadges } from './customer-badges';
import { NewCustomer } from './customer-forms';

const COLUMNS: Column<Customer>[] = [
  {
    title: 'Name',
    sort: 'name',
    cell: (customer) => (
      <Named name={customer.name}>
        <div className="row">
          <Link className="title" to={`/customers/${customer.id}`}>
            {customer.name ?? ERASED}
          </Link>
          <CustomerBadges customer={customer} />
        </div>
      </Named>
    ),
  },
  { title: 'Email', sort: 'email', wideOnly: true, cell: ({ email }) => <Email address={email} /> },
];

const ORDERS = {
  name: 'Name, A to Z',
  '-name': 'Name, Z to A',
  email: 'Email, A to Z',
  '-email': 'Email, Z to A',
  '-createdAt': 'Newest first',
  createdAt: 'Oldest first',
};

/** Finds customers. */
export function CustomersPage(): ReactNode {
  const open = useDialog();
  const [q] = useParam('q');
  const [sort, setSort] = useParam('sort', 'name');
  const [archived, setArchived] = useParam('archived', 'false');
  const customers = usePages<Customer>('customers', { q, sort, archived });
  const exported = new URLSearchParams({ ...(q && { q }), sort, archived });

  return (
    <Page
      title="Customers"
      actions={
        <>
          <Link className="button" to="/customers/import">
            <Upload aria-hidden />
            Import
          </Link>
          <a
            className="button"
            href={`/api/customers/export?${exported}`}
            download
            title="Download this list as CSV"
          >
            <Download aria-hidden />
            Export
          </a>
          <Button variant="primary" icon={Plus} onClick={() => open(<NewCustomer />)}>
            New customer
          </Button>
        </>
      }
    >
      <div className="row">
        <Search label="Search customers" />
        <Segments
          label="Show"
          value={archived}
          onChange={setArchived}
          options={[
            ['false', 'Active'],
            ['true', 'Archived'],
          ]}
        />
        <select
          className="input"
          aria-label="Order"
          value={sort}
          onChange={({ target }) => setSort(target.value)}
        >
          {Object.entries(ORDERS).map(([order, text]) => (
            <option key={order} value={order}>
              {text}
            </option>
          ))}
        </select>
      </div>
      <ListedTable
        label="Customers"
        columns={COLUMNS}
        sort={sort}
        onSort={setSort}
        pages={customers}
        q={q}
        empty={
          archived === 'true' ? (
            <Empty icon={Archive} title="No archived customers" />
          ) : (
            <Empty icon={Building2} title="No customers yet">
              Add your first customer, or import them from a spreadsheet.
            </Empty>
          )
        }
      />
    </Page>
  );
}

import { Plus, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Empty, type Column } from '../../shared';
import { usePages } from '../api/reading';
import type { Contact } from '../api/resources';
import { ERASED } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { ListedTable } from '../parts/listed-table';
import { CustomerLink, Email, Named, Phone } from '../parts/named';
import { Page } from '../shell/page';
import { Search, useParam } from '../shell/url-state';
import { ContactMenu, NewContact } from './contact-forms';

const COLUMNS: Column<Contact>[] = [
  {
    title: 'Name',
    sort: 'name',
    cell: ({ name }) => (
      <Named name={name}>
        <strong>{name ?? ERASED}</strong>
      </Named>
    ),
  },
  {
    title: 'Customer',
    cell: ({ customerId, customerName }) => <CustomerLink id={customerId} name={customerName} />,
  },
  { title: 'Email', sort: 'email', wideOnly: true, cell: ({ email }) => <Email address={email} /> },
  { title: 'Phone', wideOnly: true, cell: ({ phone }) => <Phone number={phone} /> },
  { title: 'Actions', untitled: true, cell: (contact) => <ContactMenu contact={contact} /> },
];

/** Finds people across all customers. */
export function ContactsPage(): ReactNode {
  const open = useDialog();
  const [q] = useParam('q');
  const [sort, setSort] = useParam('sort', 'name');
  const contacts = usePages<Contact>('contacts', { q, sort });
  return (
    <Page
      title="Contacts"
      actions={
        <Button variant="primary" icon={Plus} onClick={() => open(<NewContact />)}>
          New contact
        </Button>
      }
    >
      <div className="row">
        <Search label="Search contacts" />
      </div>
      <ListedTable
        label="Contacts"
        columns={COLUMNS}
        sort={sort}
        onSort={setSort}
        pages={contacts}
        q={q}
        empty={
          <Empty icon={Users} title="No contacts yet">
            Contacts are the people who work for your customers.
          </Empty>
        }
      />
    </Page>
  );
}

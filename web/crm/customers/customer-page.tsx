import { ArchiveRestore, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Notice } from '../../shared';
import type { Customer } from '../api/resources';
import { announce, write } from '../api/writing';
import { ContactsCard } from '../contacts/contacts-card';
import { DealsCard } from '../deals/deals-card';
import { ERASED } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { Timeline } from '../history/timeline';
import { NotesCard } from '../notes/notes-card';
import { Menu } from '../parts/menu';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { useMe } from '../shell/session';
import { CustomerBadges } from './customer-badges';
import { CustomerDetails, useAsOf } from './customer-details';
import { ArchiveCustomer, EditCustomer, EraseCustomer } from './customer-forms';

/** All about one customer. A client sees its own, without deals and notes, and changes nothing. */
export function CustomerPage(): ReactNode {
  return (
    <RecordPage<Customer> collection="customers">{(customer) => <Screen customer={customer} />}</RecordPage>
  );
}

function Screen({ customer }: { customer: Customer }): ReactNode {
  const isTeam = useMe().role !== 'client';
  const { until } = useAsOf();
  const canEdit = isTeam && !customer.archived;
  return (
    <Page
      title={customer.name ?? ERASED}
      back={isTeam ? ['/customers', 'Customers'] : undefined}
      badges={<CustomerBadges customer={customer} />}
      actions={isTeam && !until && customer.name !== null && <Actions customer={customer} />}
    >
      {customer.name === null && (
        <Notice tone="neutral">This customer’s personal data has been erased for good.</Notice>
      )}
      <div className="columns">
        <div className="stack">
          <CustomerDetails customer={customer} />
          {!until && isTeam && <DealsCard customerId={customer.id} canEdit={canEdit} />}
          {!until && <ContactsCard customerId={customer.id} canEdit={canEdit} />}
          {!until && isTeam && <NotesCard customerId={customer.id} canEdit={canEdit} />}
        </div>
        <Timeline customerId={customer.id} until={until} />
      </div>
    </Page>
  );
}

function Actions({ customer }: { customer: Customer }): ReactNode {
  const open = useDialog();
  const isAdmin = useMe().role === 'admin';
  const post = (verb: string, done: string): void =>
    announce(write('POST', `customers/${customer.id}/${verb}`, { seen: customer }), done);
  return (
    <>
      {customer.archived ? (
        <Button icon={ArchiveRestore} onClick={() => post('restore', 'Customer restored')}>
          Restore
        </Button>
      ) : (
        <Button icon={Pencil} onClick={() => open(<EditCustomer customer={customer} />)}>
          Edit
        </Button>
      )}
      <Menu
        framed
        label="More actions"
        items={[
          !customer.archived && !customer.vip && ['Make VIP', () => post('promote', 'Now a VIP')],
          !customer.archived && ['Archive', () => open(<ArchiveCustomer customer={customer} />)],
          isAdmin && ['Erase personal data', () => open(<EraseCustomer customer={customer} />), 'danger'],
        ]}
      />
    </>
  );
}

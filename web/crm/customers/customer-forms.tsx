import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { TextField } from '../../shared';
import type { Customer } from '../api/resources';
import { write } from '../api/writing';
import { EditDialog } from '../forms/edit-dialog';
import { FormDialog } from '../forms/form';
import { invalid } from '../forms/form-errors';

function fields(customer?: Customer): ReactNode {
  return (
    <>
      <TextField label="Name" name="name" defaultValue={customer?.name ?? ''} required />
      <TextField
        label="Email (optional)"
        name="email"
        inputMode="email"
        defaultValue={customer?.email ?? ''}
      />
    </>
  );
}

/** Registers a customer, and goes to it. */
export function NewCustomer(): ReactNode {
  const navigate = useNavigate();
  return (
    <FormDialog
      title="New customer"
      action="Add customer"
      done="Customer added"
      onSubmit={async ({ name, email }) => {
        const { id } = await write<Customer>('POST', 'customers', {
          body: { name, email: email.trim() || undefined },
        });
        await navigate(`/customers/${id}`);
      }}
    >
      {fields()}
    </FormDialog>
  );
}

/** Changes a customer's name and address. */
export function EditCustomer({ customer }: { customer: Customer }): ReactNode {
  return (
    <EditDialog
      noun="customer"
      path={`customers/${customer.id}`}
      record={customer}
      read={({ name, email }) => ({ name, email: email.trim() || null })}
      describe={({ name, email, vip, archived }) => ({
        Name: name,
        Email: email,
        Status: archived ? 'archived' : vip ? 'VIP' : 'active',
      })}
    >
      {fields}
    </EditDialog>
  );
}

/** Asks before archiving a customer. */
export function ArchiveCustomer({ customer }: { customer: Customer }): ReactNode {
  return (
    <FormDialog
      title={`Archive ${customer.name}?`}
      action="Archive"
      done="Customer archived"
      onSubmit={() => write('DELETE', `customers/${customer.id}`, { seen: customer })}
    >
      <p>
        The customer leaves the list and cannot be changed. Its history is kept, and you can restore it at any
        time.
      </p>
    </FormDialog>
  );
}

/** Erases a customer, once its name has been typed. */
export function EraseCustomer({ customer }: { customer: Customer }): ReactNode {
  return (
    <FormDialog
      title="Erase personal data?"
      action="Erase for good"
      done="Personal data erased"
      danger
      onSubmit={async ({ confirmation }) => {
        if (confirmation.trim() !== customer.name)
          throw invalid('confirmation', 'This is not the customer’s name.');
        await write('POST', `customers/${customer.id}/erase`, { seen: customer });
      }}
    >
      <p>
        The name, email address, contacts, notes and deal titles of <strong>{customer.name}</strong> are
        erased, also from the history. Its open deals count as lost, and its accounts are closed.{' '}
        <strong>This cannot be undone.</strong>
      </p>
      <TextField label="Type the customer’s name to confirm" name="confirmation" />
    </FormDialog>
  );
}

import type { ReactNode } from 'react';
import { TextField } from '../../shared';
import type { Contact } from '../api/resources';
import { write } from '../api/writing';
import { CustomerPicker } from '../forms/customer-picker';
import { useDialog } from '../forms/dialogs';
import { EditDialog } from '../forms/edit-dialog';
import { FormDialog } from '../forms/form';
import { Menu } from '../parts/menu';

function fields(contact?: Contact): ReactNode {
  return (
    <>
      <TextField label="Name" name="name" defaultValue={contact?.name ?? ''} required />
      <TextField
        label="Email (optional)"
        name="email"
        inputMode="email"
        defaultValue={contact?.email ?? ''}
      />
      <TextField label="Phone (optional)" name="phone" type="tel" defaultValue={contact?.phone ?? ''} />
    </>
  );
}

/** Adds a contact to the given customer, or to one that the user chooses. */
export function NewContact({ customerId }: { customerId?: string }): ReactNode {
  return (
    <FormDialog
      title="New contact"
      action="Add contact"
      done="Contact added"
      onSubmit={({ email, phone, ...rest }) =>
        write('POST', 'contacts', {
          body: { customerId, ...rest, email: email.trim() || undefined, phone: phone.trim() || undefined },
        })
      }
    >
      {!customerId && <CustomerPicker />}
      {fields()}
    </FormDialog>
  );
}

/** Edits or removes a contact. */
export function ContactMenu({ contact }: { contact: Contact }): ReactNode {
  const open = useDialog();
  const path = `contacts/${contact.id}`;
  const edit = (
    <EditDialog
      noun="contact"
      path={path}
      record={contact}
      read={({ name, email, phone }) => ({ name, email: email.trim() || null, phone: phone.trim() || null })}
      describe={({ name, email, phone }) => ({ Name: name, Email: email, Phone: phone })}
    >
      {fields}
    </EditDialog>
  );
  const remove = (
    <FormDialog
      title={`Remove ${contact.name}?`}
      action="Remove"
      done="Contact removed"
      danger
      onSubmit={() => write('DELETE', path, { seen: contact })}
    >
      <p>The contact leaves all lists. The customer’s timeline keeps its history.</p>
    </FormDialog>
  );
  return (
    <Menu
      label={`Actions for ${contact.name}`}
      items={[
        ['Edit', () => open(edit)],
        ['Remove', () => open(remove), 'danger'],
      ]}
    />
  );
}

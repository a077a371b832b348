import { On, Projection, type ProjectionContext, type RowValues } from '../../event-sourcing/index.js';
import { changeRow } from '../listing/change-row.js';
import { fold } from '../listing/fold.js';
import { ContactAdded, ContactChanged, ContactRemoved, type ContactDetails } from './contact.events.js';
import { ContactRow } from './contact.row.js';

/** Keeps one row for each contact that has not been removed. */
@Projection({ name: 'crm.contacts', version: 1, entities: [ContactRow] })
export class ContactListProjection {
  @On(ContactAdded)
  added(added: ContactAdded, { rows, event: { recordedAt, version } }: ProjectionContext): void {
    const { contactId: id, customerId } = added;
    rows.insert(ContactRow, { id, customerId, ...columnsOf(added), createdAt: recordedAt, version });
  }

  @On(ContactChanged)
  changed(changed: ContactChanged, context: ProjectionContext): void {
    changeRow(context, ContactRow, columnsOf(changed));
  }

  @On(ContactRemoved)
  removed({ contactId }: ContactRemoved, { rows }: ProjectionContext): void {
    rows.delete(ContactRow, { id: contactId });
  }
}

function columnsOf({ name, email, phone }: ContactDetails): RowValues<ContactRow> {
  return { name, email, phone, foldedName: fold(name), foldedEmail: fold(email) };
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand, Personal } from '../../event-sourcing/index.js';
import { assertActiveCustomer } from '../customer/active-customer.js';
import { OwnId } from '../fields/id-fields.js';
import { Email, Line, Phone } from '../fields/text-fields.js';
import { Contact } from './contact.js';
import type { ContactView } from './contact.view.js';

/** Changes a contact's details. A field that is left out stays as it is, and null removes one. */
export class ChangeContact extends DomainCommand<ContactView> {
  static override readonly commandName = 'crm.ChangeContact';

  @OwnId() readonly contactId!: string;
  @Line('optional') @Personal() readonly name?: string;
  @Email() @Personal() readonly email?: string | null;
  @Phone() @Personal() readonly phone?: string | null;
}

/** Handles `ChangeContact`. */
@CommandHandler(ChangeContact)
export class ChangeContactHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ contactId, name, email, phone }: ChangeContact): Promise<ContactView> {
    const contact = await this.aggregates.load(Contact, contactId);
    await assertActiveCustomer(this.aggregates, contact.customerId);
    contact.change({ name: name?.trim(), email: email && email.trim(), phone: phone && phone.trim() });
    return contact.view();
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand, Personal } from '../../event-sourcing/index.js';
import { assertActiveCustomer } from '../customer/active-customer.js';
import { OwnId, Reference } from '../fields/id-fields.js';
import { Email, Line, Phone } from '../fields/text-fields.js';
import { Contact } from './contact.js';
import type { ContactView } from './contact.view.js';

/** Adds a person who works for a customer. */
export class AddContact extends DomainCommand<ContactView> {
  static override readonly commandName = 'crm.AddContact';

  @OwnId() readonly contactId!: string;
  @Reference() readonly customerId!: string;
  @Line() @Personal({ subject: 'customerId' }) readonly name!: string;
  @Email() @Personal({ subject: 'customerId' }) readonly email?: string | null;
  @Phone() @Personal({ subject: 'customerId' }) readonly phone?: string | null;
}

/** Handles `AddContact`. */
@CommandHandler(AddContact)
export class AddContactHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ contactId, customerId, name, email, phone }: AddContact): Promise<ContactView> {
    await assertActiveCustomer(this.aggregates, customerId);
    const contact = this.aggregates.create(Contact, contactId);
    contact.add(customerId, {
      name: name.trim(),
      email: email?.trim() ?? null,
      phone: phone?.trim() ?? null,
    });
    return contact.view();
  }
}

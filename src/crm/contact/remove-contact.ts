import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { assertActiveCustomer } from '../customer/active-customer.js';
import { OwnId } from '../fields/id-fields.js';
import { Contact } from './contact.js';

/** Takes a contact off the list. The deals that name it go on doing so. */
export class RemoveContact extends DomainCommand {
  static override readonly commandName = 'crm.RemoveContact';

  @OwnId() readonly contactId!: string;
}

/** Handles `RemoveContact`. */
@CommandHandler(RemoveContact)
export class RemoveContactHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ contactId }: RemoveContact): Promise<void> {
    const contact = await this.aggregates.load(Contact, contactId);
    await assertActiveCustomer(this.aggregates, contact.customerId);
    contact.remove();
  }
}

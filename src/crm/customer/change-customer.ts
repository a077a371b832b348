import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { CustomerCommand } from './customer-command.js';
import { CustomerEmail, CustomerName } from './customer-fields.js';
import { Customer } from './customer.js';
import type { CustomerView } from './customer.view.js';

/** Renames a customer, changes its email address, or both. A field that is left out stays as it is. */
export class ChangeCustomer extends CustomerCommand {
  static override readonly commandName = 'crm.ChangeCustomer';

  @CustomerName('optional') readonly name?: string;
  @CustomerEmail() readonly email?: string | null;
}

/** Handles `ChangeCustomer`. */
@CommandHandler(ChangeCustomer)
export class ChangeCustomerHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ customerId, name, email }: ChangeCustomer): Promise<CustomerView> {
    const customer = await this.aggregates.load(Customer, customerId);
    if (name !== undefined) customer.rename(name.trim());
    if (email !== undefined) customer.changeEmail(email?.trim() ?? null);
    return customer.view();
  }
}

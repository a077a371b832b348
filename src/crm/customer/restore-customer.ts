import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { CustomerCommand } from './customer-command.js';
import { Customer } from './customer.js';
import type { CustomerView } from './customer.view.js';

/** Brings an archived customer back. */
export class RestoreCustomer extends CustomerCommand {
  static override readonly commandName = 'crm.RestoreCustomer';
}

/** Handles `RestoreCustomer`. */
@CommandHandler(RestoreCustomer)
export class RestoreCustomerHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ customerId }: RestoreCustomer): Promise<CustomerView> {
    const customer = await this.aggregates.load(Customer, customerId);
    customer.restore();
    return customer.view();
  }
}

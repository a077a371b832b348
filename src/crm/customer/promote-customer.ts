import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { CustomerCommand } from './customer-command.js';
import { Customer } from './customer.js';
import type { CustomerView } from './customer.view.js';

/** Makes a customer a VIP. */
export class PromoteCustomer extends CustomerCommand {
  static override readonly commandName = 'crm.PromoteCustomer';
}

/** Handles `PromoteCustomer`. */
@CommandHandler(PromoteCustomer)
export class PromoteCustomerHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ customerId }: PromoteCustomer): Promise<CustomerView> {
    const customer = await this.aggregates.load(Customer, customerId);
    customer.promote();
    return customer.view();
  }
}

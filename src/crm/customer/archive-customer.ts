import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { CustomerCommand } from './customer-command.js';
import { Customer } from './customer.js';
import type { CustomerView } from './customer.view.js';

/** Takes a customer off the list. Its history is kept. */
export class ArchiveCustomer extends CustomerCommand {}

/** Handles `ArchiveCustomer`. */
@CommandHandler(ArchiveCustomer)
export class ArchiveCustomerHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ customerId }: ArchiveCustomer): Promise<CustomerView> {
    const customer = await this.aggregates.load(Customer, customerId);
    customer.archive();
    return customer.view();
  }
}

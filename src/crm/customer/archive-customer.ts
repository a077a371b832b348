import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { Portfolio } from '../portfolio/portfolio.js';
import { CustomerCommand } from './customer-command.js';
import { CustomerHasOpenDealsError } from './customer.errors.js';
import { Customer } from './customer.js';
import type { CustomerView } from './customer.view.js';

/** Takes a customer without open deals off the list. Its history is kept. */
export class ArchiveCustomer extends CustomerCommand {
  static override readonly commandName = 'crm.ArchiveCustomer';
}

/** Handles `ArchiveCustomer`. */
@CommandHandler(ArchiveCustomer)
export class ArchiveCustomerHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ customerId }: ArchiveCustomer): Promise<CustomerView> {
    const customer = await this.aggregates.load(Customer, customerId);
    const deals = (await this.aggregates.find(Portfolio, Portfolio.idOf(customerId)))?.dealIds() ?? [];
    if (deals.length > 0) throw new CustomerHasOpenDealsError(customerId, deals.length);
    customer.archive();
    return customer.view();
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, PersonalData } from '../../event-sourcing/index.js';
import { Deal } from '../deal/deal.js';
import { countAsClosed } from '../deal/placement.js';
import { Portfolio } from '../portfolio/portfolio.js';
import { CustomerCommand } from './customer-command.js';
import { Customer } from './customer.js';
import type { CustomerView } from './customer.view.js';

/** Destroys a customer's personal data, in its history too, and archives it for good. */
export class EraseCustomer extends CustomerCommand {
  static override readonly commandName = 'crm.EraseCustomer';
}

/** Handles `EraseCustomer`. */
@CommandHandler(EraseCustomer)
export class EraseCustomerHandler {
  constructor(
    private readonly aggregates: AggregateRepository,
    private readonly personalData: PersonalData,
  ) {}

  async execute({ customerId }: EraseCustomer): Promise<CustomerView> {
    const customer = await this.aggregates.load(Customer, customerId);
    // Open deals must not stand in the way of an erasure, and an archived customer has none.
    const portfolio = await this.aggregates.find(Portfolio, Portfolio.idOf(customerId));
    for (const deal of await this.aggregates.loadMany(Deal, portfolio?.dealIds() ?? [])) {
      deal.lose(null);
      await countAsClosed(this.aggregates, deal);
    }
    customer.erase();
    await this.personalData.erase(customerId);
    return customer.view();
  }
}

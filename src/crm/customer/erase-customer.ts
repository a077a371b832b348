import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, PersonalData } from '../../event-sourcing/index.js';
import { CustomerCommand } from './customer-command.js';
import { Customer } from './customer.js';
import type { CustomerView } from './customer.view.js';

/** Destroys a customer's personal data, in its history too, and archives it for good. */
export class EraseCustomer extends CustomerCommand {}

/** Handles `EraseCustomer`. */
@CommandHandler(EraseCustomer)
export class EraseCustomerHandler {
  constructor(
    private readonly aggregates: AggregateRepository,
    private readonly personalData: PersonalData,
  ) {}

  async execute({ customerId }: EraseCustomer): Promise<CustomerView> {
    const customer = await this.aggregates.load(Customer, customerId);
    customer.erase();
    await this.personalData.erase(customerId);
    return customer.view();
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { CustomerCommand } from './customer-command.js';
import { CustomerEmail, CustomerName } from './customer-fields.js';
import { Customer } from './customer.js';
import type { CustomerView } from './customer.view.js';

/** Adds a customer, under an id that the sender chooses. */
export class RegisterCustomer extends CustomerCommand {
  static override readonly commandName = 'crm.RegisterCustomer';

  @CustomerName() readonly name!: string;
  @CustomerEmail() readonly email?: string | null;
}

/** Handles `RegisterCustomer`. */
@CommandHandler(RegisterCustomer)
export class RegisterCustomerHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ customerId, name, email }: RegisterCustomer): Promise<CustomerView> {
    const customer = this.aggregates.create(Customer, customerId);
    customer.register(name.trim(), email?.trim() ?? null);
    return customer.view();
  }
}

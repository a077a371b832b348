import { Query, QueryHandler } from '@nestjs/cqrs';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { CUSTOMER_ID } from '../customer/customer-command.js';
import { CustomerNotFoundError } from '../customer/customer.errors.js';
import type { CustomerView } from '../customer/customer.view.js';
import { CustomerRow } from './customer.row.js';

/** One customer, archived or not. */
export class GetCustomer extends Query<CustomerView> {
  constructor(readonly customerId: string) {
    super();
  }
}

/** Handles `GetCustomer`. */
@QueryHandler(GetCustomer)
export class GetCustomerHandler {
  constructor(@InjectRepository(CustomerRow) private readonly customers: Repository<CustomerRow>) {}

  async execute({ customerId }: GetCustomer): Promise<CustomerView> {
    const row = CUSTOMER_ID.test(customerId) && (await this.customers.findOneBy({ id: customerId }));
    if (!row) throw new CustomerNotFoundError();
    return row.view();
  }
}

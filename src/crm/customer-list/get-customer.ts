import { Query, QueryHandler } from '@nestjs/cqrs';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { CustomerView } from '../customer/customer.view.js';
import { isId } from '../fields/id-fields.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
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
    const row = isId(customerId) && (await this.customers.findOneBy({ id: customerId }));
    if (!row) throw new RecordNotFoundError('customer');
    return row.view();
  }
}

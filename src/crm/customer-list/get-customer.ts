import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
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
  constructor(private readonly dataSource: DataSource) {}

  async execute({ customerId }: GetCustomer): Promise<CustomerView> {
    const row =
      isId(customerId) && (await this.dataSource.manager.findOneBy(CustomerRow, { id: customerId }));
    if (!row) throw new RecordNotFoundError('customer');
    return row.view();
  }
}

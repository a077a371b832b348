import { Query, QueryHandler } from '@nestjs/cqrs';
import { AggregateNotFoundError, TimeTravel, WrongAggregateTypeError } from '../../event-sourcing/index.js';
import { Customer } from '../customer/customer.js';
import type { CustomerView } from '../customer/customer.view.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';

/** One customer, as it was at a time. */
export class GetPastCustomer extends Query<CustomerView> {
  constructor(
    readonly customerId: string,
    readonly time: Date,
  ) {
    super();
  }
}

/** Handles `GetPastCustomer`. */
@QueryHandler(GetPastCustomer)
export class GetPastCustomerHandler {
  constructor(private readonly past: TimeTravel) {}

  async execute({ customerId, time }: GetPastCustomer): Promise<CustomerView> {
    try {
      return (await this.past.load(Customer, customerId, { time })).view();
    } catch (error) {
      const absent = error instanceof AggregateNotFoundError || error instanceof WrongAggregateTypeError;
      throw absent ? new RecordNotFoundError('customer') : error;
    }
  }
}

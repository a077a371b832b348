import { Matches } from 'class-validator';
import { DomainCommand } from '../../event-sourcing/index.js';
import type { CustomerView } from './customer.view.js';

/** In lower case only: two spellings would be two streams, but one row. */
export const CUSTOMER_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** A command on one customer. It answers with the customer as it has left it. */
export abstract class CustomerCommand extends DomainCommand<CustomerView> {
  @Matches(CUSTOMER_ID, { message: '$property must be a UUID in lower case' })
  readonly customerId!: string;
}

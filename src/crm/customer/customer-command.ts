import { DomainCommand } from '../../event-sourcing/index.js';
import { OwnId } from '../fields/id-fields.js';
import type { CustomerView } from './customer.view.js';

/** A command on one customer. It answers with the customer as it has left it. */
export abstract class CustomerCommand extends DomainCommand<CustomerView> {
  @OwnId() readonly customerId!: string;
}

import type { AggregateRepository } from '../../event-sourcing/index.js';
import { referenced, unknownReference } from '../fields/referenced.js';
import { Customer } from './customer.js';

/** Refuses unless the customer exists and is not archived. That is checked again when the command commits. */
export async function assertActiveCustomer(
  aggregates: AggregateRepository,
  customerId: string,
): Promise<void> {
  const customer = await referenced(aggregates, Customer, customerId, () =>
    unknownReference('customerId', 'a customer'),
  );
  customer.assertActive();
}

import { WrongAggregateTypeError, type AggregateRepository } from '../../event-sourcing/index.js';
import { Customer } from './customer.js';

/** Whether an id is a customer's. Inside a command, the answer is checked again at the commit. */
export async function customerExists(
  aggregates: AggregateRepository,
  id: string,
  { evenErased = false } = {},
): Promise<boolean> {
  try {
    const customer = await aggregates.find(Customer, id);
    return customer !== undefined && (evenErased || !customer.erased);
  } catch (error) {
    if (error instanceof WrongAggregateTypeError) return false;
    throw error;
  }
}

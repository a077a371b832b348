import { WrongAggregateTypeError, type AggregateRepository } from '../../event-sourcing/index.js';
import { Customer } from './customer.js';

/** Whether an id is that of a customer who is not erased. Inside a command, the answer is checked again at the commit. */
export async function customerExists(aggregates: AggregateRepository, id: string): Promise<boolean> {
  try {
    const customer = await aggregates.find(Customer, id);
    return customer !== undefined && !customer.erased;
  } catch (error) {
    if (error instanceof WrongAggregateTypeError) return false;
    throw error;
  }
}

import { In, type EntityManager } from 'typeorm';
import { CustomerRow } from '../customer-list/customer.row.js';

/** Adds the names of their customers, which are looked up so that a rename changes one row only. */
export async function withCustomerNames<View extends { customerId: string }>(
  manager: EntityManager,
  views: View[],
): Promise<View[]> {
  const customers = await manager.findBy(CustomerRow, { id: In(views.map(({ customerId }) => customerId)) });
  const names = new Map(customers.map(({ id, name }) => [id, name]));
  return views.map((view) => ({ ...view, customerName: names.get(view.customerId) ?? null }));
}

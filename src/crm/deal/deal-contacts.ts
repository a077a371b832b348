import type { AggregateRepository } from '../../event-sourcing/index.js';
import { Contact } from '../contact/contact.js';
import { referenced, unknownReference } from '../fields/referenced.js';

/** The most contacts on a deal. */
export const MAX_CONTACTS = 20;

/** Refuses unless all of these are contacts of the customer. */
export async function assertContactsOf(
  aggregates: AggregateRepository,
  customerId: string,
  contactIds: readonly string[],
): Promise<void> {
  const refusal = (): Error => unknownReference('contactIds', "contacts of the deal's customer");
  for (const id of contactIds)
    if (!(await referenced(aggregates, Contact, id, refusal)).worksFor(customerId)) throw refusal();
}

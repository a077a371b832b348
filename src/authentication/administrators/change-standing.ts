import type { AggregateRepository } from '../../event-sourcing/index.js';
import { Account } from '../account/account.js';
import { ADMINISTRATORS, Administrators } from './administrators.js';

/**
 * Makes a change by which an account may start or cease to be an admin. Both aggregates commit together and
 * are version-checked, so of two admins who remove each other at the same moment, one stays.
 */
export async function changeStanding(
  aggregates: AggregateRepository,
  accountId: string,
  change: (account: Account) => void,
): Promise<void> {
  const account = await aggregates.load(Account, accountId);
  const roleBefore = account.role;
  change(account);
  if (roleBefore !== 'admin' && account.role !== 'admin') return;
  const administrators = await aggregates.loadOrCreate(Administrators, ADMINISTRATORS);
  if (account.administers) administrators.add(accountId);
  else administrators.remove(accountId);
}

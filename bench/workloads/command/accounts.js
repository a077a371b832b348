// An account is the tally of what a side has acknowledged for one stream: `{ id, events, total }`.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { query } from '../../query.js';

const SEEDERS = 16;
const FIRST_AMOUNTS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

export async function openAccounts(side, count, amounts = FIRST_AMOUNTS) {
  const total = amounts.reduce((sum, amount) => sum + amount);
  const accounts = Array.from({ length: count }, () => ({ id: randomUUID(), events: amounts.length, total }));
  await Promise.all(
    deal(accounts, SEEDERS).map(async (own) => {
      for (const { id } of own) await side.seed(id, amounts);
    }),
  );
  return accounts;
}

/** Gives each of several writers accounts of its own. */
export function deal(accounts, writers) {
  return Array.from({ length: writers }, (_, writer) =>
    accounts.filter((_, index) => index % writers === writer),
  );
}

export async function deposit(side, account) {
  const amount = 1 + (account.total % 97);
  await side.deposit(account.id, amount);
  account.events++;
  account.total += amount;
}

/** The log and the read model must hold all that was acknowledged, and nothing else. */
export async function checkAndClose(url, side, accounts) {
  const log = await query(url, side.logSql);
  const rows = await query(url, side.rowsSql);
  const lines = (list, ...fields) => list.map((row) => fields.map((field) => row[field]).join(' ')).sort();
  assert.deepEqual(lines(log, 'id', 'events', 'total'), lines(accounts, 'id', 'events', 'total'));
  assert.deepEqual(lines(rows, 'id', 'total'), lines(accounts, 'id', 'total'));
  await side.close();
}

import { expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { EventLog, PersonalData, Projections } from '../../src/event-sourcing/index.js';
import { inScope, ROOT_SCOPE } from '../../src/event-sourcing/scope.js';
import { Joined, MemberRow, Members } from '../event-sourcing/privacy/people.js';
import { openStore } from '../event-sourcing/transfer/stores.js';
import { DepositMoney } from '../support/bank.js';
import { findingsOf } from './findings.js';
import { tallies } from './fixtures/tally.js';

/** A store whose next handler call can be made to do something first. */
async function interruptibleStore() {
  const next: (() => unknown)[] = [];
  const store = await openStore(tallies(1, () => inScope(ROOT_SCOPE, () => next.shift()?.())));
  for (const id of ['a', 'b', 'c']) await store.openAccount(id, 1, 2);
  return { ...store, duringReplay: (work: () => unknown) => next.push(work) };
}

it('reports changed, missing and extra rows, leaves nothing behind, and is content after a rebuild', async () => {
  const { host, damage, sql } = await interruptibleStore();
  const schemas = await sql('SELECT nspname FROM pg_namespace');
  expect(await findingsOf(host)).toEqual([]);
  await damage(`
    UPDATE bank.tallies SET total = 99 WHERE id = 'a';
    UPDATE bank.tallies SET id = 'z' WHERE id = 'b'`);
  expect(await findingsOf(host)).toEqual([
    'The row {"id": "a"} of bank.tallies differs from replay in total.',
    'The row {"id": "b"} of bank.tallies is missing.',
    'The row {"id": "z"} of bank.tallies is not made by a replay.',
  ]);
  expect(await sql('SELECT nspname FROM pg_namespace')).toEqual(schemas);
  await host.get(Projections).rebuild(['tallies']);
  expect(await findingsOf(host)).toEqual([]);
});

it('lets a command, another check and a whole rebuild finish during its replay, and reports none of it', async () => {
  const { host, commands, duringReplay } = await interruptibleStore();
  const deposit = () => commands.execute(DepositMoney.of({ accountId: 'a', amount: 3 }));
  const outcomes: unknown[] = [];
  for (const work of [deposit, () => findingsOf(host), () => host.get(Projections).rebuild(['tallies'])]) {
    duringReplay(async () => outcomes.push(await work()));
    expect(await findingsOf(host)).toEqual([]);
  }
  expect(outcomes).toEqual([6, [], ['tallies']]);
});

it('reports a handler that fails, and a table that does not fit its entity', async () => {
  const { host, sql, duringReplay } = await interruptibleStore();
  duringReplay(() => Promise.reject(new Error('No luck')));
  duringReplay(() => Promise.reject(new Error('No luck')));
  expect(await findingsOf(host)).toEqual([expect.stringMatching(/failed on bank.MoneyDeposited .*No luck/)]);
  await sql('ALTER TABLE bank.tallies DROP deposits');
  expect(await findingsOf(host)).toEqual([expect.stringMatching(/cannot be compared.*deposits/)]);
});

it('says that it skips a version that is not live', async () => {
  const { url } = await interruptibleStore();
  const { host } = await openStore({ ...tallies(2), options: { projections: { buildAtStart: false } } }, url);
  expect(await findingsOf(host)).toEqual(['skipped: Version 2, of this code, is not live.']);
});

it('agrees with an erasure, and keeps personal values out of its report', async () => {
  const { host, damage } = await openStore({ providers: [Members], entities: [MemberRow] });
  const [erased, kept] = [randomUUID(), randomUUID()];
  for (const id of [erased, kept])
    await host.get(EventLog).append({ type: 'member', id }, new Joined(id, 'ada@example.com'));
  await host.get(PersonalData).erase(erased);
  expect(await findingsOf(host)).toEqual([]);
  await damage(`UPDATE member_row SET email = 'ada@example.com', "sort key" = 'ADA' WHERE id = '${erased}'`);
  expect(await findingsOf(host)).toEqual([
    `The row {"id": "${erased}"} of public.member_row differs from replay in email, sort key.`,
  ]);
});

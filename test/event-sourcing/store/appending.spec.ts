import { expect, it } from '@jest/globals';
import { AggregateRepository, EventEntity, EventStore } from '../../../src/event-sourcing/index.js';
import { Account, bank, MoneyDeposited } from '../../support/bank.js';
import { times, twoNodes } from './nodes.js';
import { Noted, writeOf } from './notes.js';

const nodes = twoNodes({ ...bank, entities: [...bank.entities, EventEntity] });

it('stores each of many racing appends whole, and leaves no hole in the versions', async () => {
  const three = (writer: number) => times(3, () => new Noted(writer));
  await Promise.all(times(40, (n) => nodes.log(n).append({ type: 'note', id: 'raced' }, ...three(n))));

  const events = await nodes.all({ streamType: 'note' });
  expect(events.map(({ version }) => version)).toEqual(times(120, (n) => n + 1));
  const writers = events.filter((_, n) => n % 3 === 0).map(({ data }) => (data as Noted).value as number);
  expect(new Set(writers).size).toBe(40);
  expect(events.map(({ data }) => data)).toEqual(writers.flatMap(three));
});

it('lets one of the writers that expect the same version win', async () => {
  const outcomes = await Promise.allSettled(
    times(20, (n) =>
      nodes
        .host(n)
        .get(EventStore)
        .write(writeOf('contested', [n, n])),
    ),
  );
  const winner = outcomes.findIndex(({ status }) => status === 'fulfilled');
  const codes = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? outcome.reason.code : []));
  expect(codes).toEqual(times(19, () => 'write-conflict'));
  expect(await nodes.all({ streamId: 'contested' })).toMatchObject(
    times(2, () => ({ data: { value: winner } })),
  );
});

it('stores 30,000 events of one unit of work together with their read model', async () => {
  await nodes.commands().transaction(async () => {
    const account = nodes.host().get(AggregateRepository).create(Account, 'busy');
    account.open('busy');
    for (let n = 0; n < 30_000; n++) account.deposit(1);
  });
  expect(
    await nodes.sql(`
      SELECT count(*)::int, max(version), count(DISTINCT xmin::text)::int AS transactions,
             (SELECT total FROM bank.balances WHERE "accountId" = 'busy')
      FROM annals.events WHERE stream_id = 'busy'`),
  ).toEqual([{ count: 30_001, max: 30_001, transactions: 1, total: 30_000 }]);
});

it('stores nothing of a write of several statements when its last event is refused', async () => {
  const write = writeOf('huge', [...times(4, () => 'x'.repeat(3_000_000)), '\0']);
  await expect(nodes.host().get(EventStore).write(write)).rejects.toMatchObject({ code: 'database-error' });
  expect(await nodes.all({ streamId: 'huge' })).toEqual([]);
});

it('appends to more streams at once than PostgreSQL has room for locks', async () => {
  await nodes.commands().transaction(async () => {
    for (let n = 0; n < 20_000; n++) await nodes.append(`wide-${n}`, new MoneyDeposited(`wide-${n}`, 1));
  });
  expect(await nodes.sql(`SELECT count(*)::int FROM bank.balances WHERE "accountId" LIKE 'wide-%'`)).toEqual([
    { count: 20_000 },
  ]);
});

it.each([
  ['an empty id', { type: 'note', id: '' }, 'invalid'],
  ['a long id', { type: 'note', id: 'x'.repeat(257) }, 'invalid'],
  ['an id with NUL', { type: 'note', id: 'a\0' }, 'invalid'],
  ['a type with a space', { type: 'a b', id: 'a' }, 'invalid-name'],
  ["an aggregate's type", { type: 'bank.Account', id: 'a' }, 'append-to-aggregate'],
])('refuses a stream with %s', async (_, stream, code) => {
  await expect(nodes.log().append(stream, new Noted(1))).rejects.toMatchObject({ code });
});

it.each([
  `UPDATE annals.events SET data = '{}'`,
  'DELETE FROM annals.events',
  'TRUNCATE annals.events',
  'INSERT INTO annals.events SELECT * FROM annals.events LIMIT 1 ON CONFLICT (position) DO UPDATE SET version = 9',
  'MERGE INTO annals.events USING (SELECT 1) AS one ON true WHEN MATCHED THEN DELETE',
  `UPDATE annals.commands SET data = '{}'`,
  'DELETE FROM annals.commands',
  'TRUNCATE annals.commands',
])('is append-only: %s', async (statement) => {
  await expect(nodes.sql(statement)).rejects.toThrow(/append-only/);
});

it('shows events to TypeORM, but does not let it change them', async () => {
  await nodes.append('typeorm', new Noted(1));
  const events = nodes.dataSource().getRepository(EventEntity);
  const row = await events.findOneByOrFail({ streamId: 'typeorm' });
  expect(row).toMatchObject({ type: 'test.Noted', version: 1, data: { value: 1 } });
  await expect(events.save({ ...row, data: { value: 2 } })).rejects.toThrow(/append-only/);
});

import { afterEach, expect, it, jest } from '@jest/globals';
import { AggregateCache } from '../../../src/event-sourcing/aggregates/aggregate-cache.js';
import { EventStore } from '../../../src/event-sourcing/index.js';
import { twoNodes } from '../commands/two-nodes.js';

const { a, b, sql } = twoNodes({}, { options: { maxCachedAggregates: 0 } });

afterEach(() => void jest.restoreAllMocks());

/** What a restore from an older backup does to a stream. */
const cutBack = (id: string, version: number) =>
  sql(`SET session_replication_role = replica;
       DELETE FROM annals.events WHERE stream_id = '${id}' AND version > ${version}`);

it.each([0, 1, 3])(
  'drops cached state of a history that was restored away, %i events later',
  async (count) => {
    const id = await a.open(100);
    await cutBack(id, 1);
    for (let done = 0; done < count; done++) await b.deposit(id, 1);
    jest.spyOn(a.host.get(AggregateCache), 'trusts').mockReturnValue(false);
    expect(await a.deposit(id, 10)).toBe(count + 10);
    expect(await b.balance(id)).toBe(count + 10);
  },
);

it('refuses to refresh an aggregate whose events are gone', async () => {
  const account = await a.load(await a.open(100));
  await cutBack(account.id, 1);
  await b.deposit(account.id, 1);
  await b.deposit(account.id, 1);
  await expect(a.aggregates.refresh(account)).rejects.toMatchObject({ code: 'history-diverged' });
});

it('replays a long stream that another node also writes once, and then reads only what is new', async () => {
  const id = await a.open();
  await a.run(async () => {
    const account = await a.load(id);
    for (let count = 0; count < 200; count++) account.deposit(1);
  });
  const load = jest.spyOn(a.host.get(EventStore), 'load');
  for (let round = 1; round <= 4; round++) {
    await b.deposit(id, 1);
    expect(await a.deposit(id, 1)).toBe(200 + 2 * round);
  }
  const reads = await Promise.all(load.mock.results.map(({ value }) => value as Promise<unknown[][]>));
  expect(reads.map(([rows]) => rows.length)).toEqual([202, 2, 2, 2]);
});

it('does not take back an aggregate that was in use when the cache was cleared', async () => {
  const id = await a.open();
  const use = async () => {
    let account;
    await a.run(async () => void (account = await a.load(id)));
    return account;
  };
  const first = await use();
  expect(await use()).toBe(first);
  await a.run(() => a.load(id).then(() => a.host.get(AggregateCache).clear()));
  expect(await use()).not.toBe(first);
});

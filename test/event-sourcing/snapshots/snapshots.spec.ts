import { afterEach, beforeEach, expect, it, jest } from '@jest/globals';
import { Logger } from '@nestjs/common';
import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { Database } from '../../../src/event-sourcing/database/database.js';
import { Aggregate, EventSourcedAggregate, On, TimeTravel } from '../../../src/event-sourcing/index.js';
import { SnapshotTable } from '../../../src/event-sourcing/snapshots/snapshot-table.js';
import { StateCodec } from '../../../src/event-sourcing/snapshots/state-codec.js';
import { twoNodes } from '../commands/two-nodes.js';
import { Booked, bookings, Ledger, load, outside, problemsOf, settled, write } from './ledger.js';

const { a, b, sql } = twoNodes();
const rowsOf = (id: string) =>
  sql('SELECT * FROM annals.snapshots WHERE stream_id = $1 ORDER BY taken_at', id);
const versionsOf = async (id: string) => (await rowsOf(id)).map(({ version }) => version);
let warn;

beforeEach(() => void (warn = jest.spyOn(Logger.prototype, 'warn').mockImplementation(() => undefined)));
afterEach(() => {
  jest.restoreAllMocks();
  outside.factor = 1;
});

it('gives the state of a full replay from a snapshot and its tail', async () => {
  const event = fc.tuple(fc.constantFrom('a', 'b', '__proto__', '7'), fc.integer({ min: -9, max: 9 }));
  const commands = fc.array(fc.tuple(fc.boolean(), fc.array(event, { minLength: 1, maxLength: 4 })), {
    minLength: 3,
    maxLength: 6,
  });
  const property = fc.asyncProperty(commands, async (steps) => {
    const id = randomUUID();
    let version = 0;
    for (const [first, events] of steps) {
      await write(
        first ? a : b,
        events.map(([key, amount]) => new Booked(key, amount)),
        id,
      );
      version += events.length;
      const { ledger, replayed } = await load(b, id);
      const expected = await a.host.get(TimeTravel).load(Ledger, id, { version });
      expect({ ...ledger, version: ledger.version }).toStrictEqual({ ...expected, version });
      expect(replayed).toBeLessThan(3);
    }
    expect(await rowsOf(id)).toHaveLength(1);
  });
  await fc.assert(property, { seed: 3, numRuns: 20 });
});

it('loads many aggregates, with and without snapshots, in one round trip', async () => {
  const ids = [await write(a, bookings(7)), await write(a, bookings(2)), await write(a, bookings(3))];
  await write(a, bookings(1), ids[0]);
  const send = jest.spyOn(b.host.get(Database), 'send');
  const ledgers = await b.aggregates.loadMany(Ledger, ids);
  expect(ledgers.map(({ version, total }) => [version, total])).toEqual([
    [8, 21],
    [2, 1],
    [3, 3],
  ]);
  expect(send).toHaveBeenCalledTimes(1);
});

it('never looks for a snapshot of an aggregate that has not asked for them', async () => {
  const starts = jest.spyOn(b.host.get(SnapshotTable), 'starts');
  expect(await b.deposit(await a.open(2), 1)).toBe(3);
  expect(starts).not.toHaveBeenCalled();
});

it('takes nothing from a command that fails, or whose caller rolls back', async () => {
  const id = await write(a, bookings(2));
  const change = async () => {
    const ledger = await a.aggregates.load(Ledger, id);
    for (const event of bookings(5)) ledger.apply(event);
  };
  const fail = () => Promise.reject(new Error('planned'));
  await expect(a.run(() => change().then(fail))).rejects.toThrow('planned');
  const joined = a.dataSource.transaction(async (join) => {
    await a.run(change, { join });
    await a.run(change, { join });
    await settled(a);
    await fail();
  });
  await expect(joined).rejects.toThrow('planned');
  await settled(a);
  expect((await versionsOf(id)).filter((version) => version > 2)).toEqual([]);
  expect((await load(b, id)).ledger).toMatchObject({ version: 2, total: 1 });
});

it('takes nothing that a handler put on its instance without an event', async () => {
  const id = randomUUID();
  await a.run(() => {
    const ledger = a.aggregates.create(Ledger, id);
    for (const event of bookings(3)) ledger.apply(event);
    ledger.total = 999;
  });
  await settled(a);
  expect(await load(b, id)).toMatchObject({ ledger: { total: 3 }, replayed: 0 });
});

it('lets commands succeed when a snapshot cannot be stored', async () => {
  jest.spyOn(a.host.get(SnapshotTable), 'save').mockRejectedValue(new Error('disk full'));
  const id = await write(a, bookings(3));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('disk full'));
  expect(await load(b, id)).toMatchObject({ ledger: { total: 3 }, replayed: 3 });
});

it.each([
  [`state = replace(state, '"total",6', '"total",7')`, /damaged/],
  [`state = left(state, 20)`, /damaged/],
  [`key_ids = '{nonsense}'`, /damaged/],
  [`version = 3`, /damaged/],
  [`event_id = gen_random_uuid()`, /damaged/],
  [`fingerprint = 'older'`, /damaged/],
])('replays, without decoding, and takes a new snapshot after %s', async (damage, problem) => {
  const id = await write(a, bookings(4));
  expect(await problemsOf(a, id)).toEqual([undefined]);
  await sql(`UPDATE annals.snapshots SET ${damage} WHERE stream_id = $1`, id);
  expect(await problemsOf(a, id)).toEqual([expect.stringMatching(problem)]);
  const restore = jest.spyOn(b.host.get(StateCodec), 'restore');
  const before = outside.applied;
  expect(await b.aggregates.load(Ledger, id)).toMatchObject({ total: 6, version: 4 });
  expect([outside.applied - before, restore.mock.calls.length]).toEqual([4, 0]);
  await settled(b);
  expect(await load(b, id)).toMatchObject({ ledger: { total: 6 }, replayed: 0 });
});

it('ignores a snapshot of another history that has the same version', async () => {
  const id = await write(a, bookings(3));
  await sql(`SET session_replication_role = replica;
    UPDATE annals.events SET id = gen_random_uuid(), data = data || '{"amount": 5}' WHERE stream_id = '${id}'`);
  expect(await problemsOf(a, id)).toEqual([expect.stringContaining('not in its stream')]);
  expect(await load(b, id)).toMatchObject({ ledger: { total: 15 }, replayed: 3 });
});

it('finds a snapshot that differs from replay, after code outside the class has changed', async () => {
  const id = await write(a, bookings(3));
  outside.factor = 2;
  expect(await problemsOf(a, id)).toEqual(['The snapshot differs from replay in total.']);
});

it('notices changed code without a new version, and prunes the snapshots of old code', async () => {
  class Base extends EventSourcedAggregate {
    total = 0;
  }
  class Sum extends Base {
    @On(Booked) booked({ amount }: Booked) {
      this.total += amount;
    }
  }
  const { Sum: Double } = (() => {
    class Sum extends Base {
      @On(Booked) booked({ amount }: Booked) {
        this.total += 2 * amount;
      }
    }
    return { Sum };
  })();
  const id = await write(a, bookings(4));
  const release = async (type: typeof Sum, version = 1) => {
    Aggregate('ledger.Ledger', { snapshots: { every: 3, version } })(type);
    const { total } = await a.aggregates.load(type, id);
    await settled(a);
    // Two classes under one name would keep any later check from finding the ledger's.
    Aggregate(`ledger.Retired${randomUUID().slice(0, 8)}`)(type);
    return total;
  };
  expect([await release(Sum), await release(Double)]).toEqual([6, 12]);
  const before = (await rowsOf(id)).map(({ fingerprint }) => fingerprint);
  expect(before).toHaveLength(2);
  await sql(`UPDATE annals.snapshots SET taken_at = now() - interval '2 hours' WHERE stream_id = $1`, id);
  await release(Double, 2);
  const [kept, ...others] = await rowsOf(id);
  expect([before.includes(kept.fingerprint), others]).toEqual([false, []]);
});

it('replays an aggregate whose state cannot be stored, and says why once', async () => {
  const OPEN = { label: 'open' };
  @Aggregate('ledger.Door', { snapshots: { every: 1 } })
  class Door extends EventSourcedAggregate {
    status?: object;
    @On(Booked) booked() {
      this.status = OPEN;
    }
  }
  for (const id of [randomUUID(), randomUUID()]) {
    await a.run(() => a.aggregates.create(Door, id).apply(new Booked('a', 1)));
    await settled(a);
    expect(await rowsOf(id)).toEqual([]);
    expect((await a.aggregates.load(Door, id)).status).toBe(OPEN);
  }
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/ledger.Door .* status is an object that other/)]]);
});

it('reads a tail that is longer than one page', async () => {
  const id = await write(a, bookings(3));
  jest.spyOn(a.host.get(SnapshotTable), 'save').mockResolvedValue();
  await write(a, bookings(5001), id);
  expect(await load(a, id)).toMatchObject({
    ledger: { version: 5004, total: 3 + 2500 * 5001 },
    replayed: 5001,
  });
});

it('does not scan the events before the snapshot, even where one stream fills the table', async () => {
  const id = await write(a, bookings(10_000));
  await sql(
    `SET session_replication_role = replica; DELETE FROM annals.events WHERE stream_id <> '${id}'; ANALYZE`,
  );
  const send = jest.spyOn(a.host.get(Database), 'send');
  await a.aggregates.load(Ledger, id);
  const [{ text, values = [] }] = send.mock.calls[0][0];
  const plan = JSON.stringify(await sql(`EXPLAIN ${text}`, ...values));
  expect(plan).toMatch(/Index Cond: [^"]*version >= COALESCE/);
});

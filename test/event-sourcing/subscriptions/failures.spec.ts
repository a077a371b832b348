import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { EventsHandler } from '@nestjs/cqrs';
import {
  AnnalsError,
  Commands,
  DomainEvent,
  Durable,
  EventLog,
  PersonalData,
  retireEvent,
} from '../../../src/event-sourcing/index.js';
import { MoneyDeposited } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { deposit, ledger, openBooks, PATIENT, type Books } from './ledger.js';

@DomainEvent('till.MemberJoined', { personal: ['name'], secret: ['pin'] })
class MemberJoined {
  constructor(
    readonly name: string | null,
    readonly pin: string | null,
  ) {}
}

retireEvent('till.BagEmptied', {
  into: [
    {
      type: MoneyDeposited,
      version: 1,
      fields: ({ coins }: any) => coins.map((amount) => ({ accountId: 'a', amount })),
    },
  ],
});

let books: Books;
let refused: Set<number>;
const picky = (options) =>
  ledger(
    { retries: 2, ...options },
    {
      after({ data }) {
        if (refused.has(data.amount)) throw new Error(`no ${data.amount}`);
      },
    },
  );
const reaches = (host, status: object, name = 'ledger') =>
  eventually(async () => expect(await host.subscriptions.statusOf(name)).toMatchObject(status));
const storeBag = (coins: unknown) =>
  books.sql(
    `INSERT INTO annals.events (id, recorded_at, stream_id, stream_type, version, type, schema_version, data, metadata)
     VALUES (gen_random_uuid(), now(), gen_random_uuid(), 'till', 1, 'till.BagEmptied', 1, $1, '{}')`,
    [{ coins }],
  );

beforeEach(async () => {
  books = await openBooks();
  refused = new Set();
});
afterEach(() => books.close());

it('stops at an event after its retries while others go on, until it is retried or skipped', async () => {
  refused = new Set([2, 4]);
  const host = await books.start([picky({}), ledger({ name: 'other' })]);
  await deposit(host, 'a', 1, 2, 3, 4, 5);
  const failure = {
    position: 2,
    eventType: 'bank.MoneyDeposited',
    error: 'Error: no 2',
    attempts: 3,
    retryAt: null,
  };
  await reaches(host, { state: 'stopped', position: 1, lag: 4, partitions: [{ failure }] });
  await reaches(host, { state: 'running', lag: 0 }, 'other');

  refused.delete(2);
  expect(await host.subscriptions.retry('ledger')).toBe(1);
  await reaches(host, { state: 'stopped', position: 3 });
  await expect(host.subscriptions.skip('ledger', { position: 5 })).rejects.toMatchObject({
    code: 'no-such-failure',
  });
  expect(await host.subscriptions.skip('ledger')).toBe(1);
  await host.subscriptions.waitFor('ledger', 5, PATIENT);
  expect(await books.amounts()).toEqual([1, 2, 3, 5]);
});

it('keeps its back-off over a restart, which an operator can cut short', async () => {
  refused.add(1);
  const providers = [picky({ backoffMs: 3_600_000 })];
  const first = await books.start(providers);
  await deposit(first, 'a', 1);
  await reaches(first, { state: 'retrying' });
  await books.stop(first);

  refused.clear();
  const second = await books.start(providers);
  await reaches(second, {
    partitions: [{ owner: expect.any(String), failure: { attempts: 1, retryAt: expect.any(Date) } }],
  });
  await expect(second.subscriptions.waitFor('ledger', 1, { timeoutMs: 200 })).rejects.toThrow(/not handled/);
  await second.subscriptions.retry('ledger');
  await second.subscriptions.waitFor('ledger', 1, PATIENT);
  expect(await books.amounts()).toEqual([1]);
});

it('never gives an event up because something is unavailable', async () => {
  let outages = 4;
  const before = () => outages-- > 0 && Promise.reject(new AnnalsError('unavailable', 'away', 'Away.'));
  const host = await books.start([ledger({ retries: 0, onFailure: 'park' }, { before })]);
  await deposit(host, 'a', 1);
  await host.subscriptions.waitFor('ledger', 1, PATIENT);
  expect(await books.amounts()).toEqual([1]);
});

it.each(['stop', 'park'] as const)(
  'has all its retries left after an outage, before it would %s',
  async (onFailure) => {
    const errors = [
      ...Array(4).fill(new AnnalsError('unavailable', 'away', 'Away.')),
      new Error('own fault'),
    ];
    const before = () => errors.length > 0 && Promise.reject(errors.shift());
    const host = await books.start([ledger({ retries: 1, onFailure }, { before })]);
    await deposit(host, 'a', 1);
    await host.subscriptions.waitFor('ledger', 1, PATIENT);
    expect(await books.amounts()).toEqual([1]);
  },
);

it("does not blame an event for a connection that dies during its handler's own queries", async () => {
  let cuts = 0;
  const before = async () => {
    if (++cuts > 2) return;
    const manager = await host.get(Commands).entityManager();
    const client = await manager.queryRunner!.connect();
    const underWay = manager.query('SELECT pg_sleep(5)');
    setImmediate(() => client.connection.stream.destroy());
    // The second time, the error is that of the query which follows.
    await (cuts === 1 ? underWay : underWay.catch(() => undefined));
  };
  const host = await books.start([ledger({ retries: 0 }, { before })]);
  await deposit(host, 'a', 1);
  await host.subscriptions.waitFor('ledger', 1, PATIENT);
  expect([cuts, await books.amounts()]).toEqual([3, [1]]);
});

it('parks an event and holds back only its stream, also over a restart', async () => {
  refused = new Set([1, 3, 5]);
  const providers = [picky({ onFailure: 'park' })];
  const first = await books.start(providers);
  await deposit(first, 'a', 1, 2, 3);
  await deposit(first, 'b', 4, 5);
  await reaches(first, { state: 'running', lag: 0, deadLetters: 2, heldBack: 2 });
  await books.stop(first);

  const host = await books.start(providers);
  const { subscriptions } = host;
  await deposit(host, 'a', 6);
  await deposit(host, 'c', 7);
  await subscriptions.waitFor('ledger', 7, PATIENT);
  await expect(subscriptions.waitFor('ledger', 6, { timeoutMs: 20 })).rejects.toThrow(/not handled/);
  expect(await books.amounts()).toEqual([4, 7]);
  expect(await subscriptions.deadLetters('ledger', { limit: 1 })).toMatchObject({
    items: [{ position: 1, streamId: 'a', error: 'Error: no 1', attempts: 3, heldBack: 3 }],
    next: '1',
  });
  await expect(subscriptions.skip('ledger')).rejects.toMatchObject({ code: 'several-failures' });

  refused.delete(1);
  await subscriptions.retry('ledger', { position: 1 });
  await eventually(async () =>
    expect((await subscriptions.deadLetters('ledger')).items).toMatchObject([
      { position: 3, attempts: 3 },
      { position: 5 },
    ]),
  );
  await subscriptions.skip('ledger', { position: 3 });
  await subscriptions.waitFor('ledger', 6, PATIENT);
  await subscriptions.skip('ledger');
  await deposit(host, 'b', 8);
  await subscriptions.waitFor('ledger', 8, PATIENT);
  expect(await books.amounts()).toEqual([4, 7, 1, 2, 6, 8]);
  await reaches(host, { deadLetters: 0, heldBack: 0 });
});

it('handles the events of a split row together, and fails only at a row that cannot be read', async () => {
  refused.add(4);
  await books.start([]);
  for (const coins of [[1, 2], 'Ada Lovelace', [3, 4], [], [5]]) await storeBag(coins);
  const host = await books.start([picky({ onFailure: 'park' })]);
  await reaches(host, { lag: 0, deadLetters: 2 });
  expect(await books.amounts()).toEqual([1, 2, 5]);
  expect((await host.subscriptions.deadLetters('ledger')).items).toMatchObject([
    { position: 2, error: expect.stringMatching(/cannot be read/) },
    { position: 3, error: 'Error: no 4' },
  ]);
});

it('keeps personal data out of errors, and retries with what an erasure has left', async () => {
  const seen: MemberJoined[] = [];
  @Durable({ name: 'greeter', retries: 0, onFailure: 'park' })
  @EventsHandler(MemberJoined)
  class Greeter {
    handle(event: MemberJoined) {
      seen.push(event);
      if (event.name) throw new Error(`Cannot greet ${event.name.toUpperCase()} in Leeds`);
    }
  }
  const host = await books.start([Greeter]);
  const errors = async () =>
    (await host.subscriptions.deadLetters('greeter')).items.map(({ error }) => error);
  await host.get(EventLog).append({ type: 'member', id: 'm' }, new MemberJoined('Ada Lovelace', '1234'));
  await eventually(async () => expect(await errors()).toEqual(['Error: Cannot greet [filtered] in Leeds']));

  await (await books.start([])).get(PersonalData).erase('m');
  expect(await errors()).toEqual(['Error: [erased]']);
  await host.subscriptions.retry('greeter');
  await host.subscriptions.waitFor('greeter', 1, PATIENT);
  expect(seen).toEqual([new MemberJoined('Ada Lovelace', '[filtered]'), new MemberJoined(null, null)]);
});

it('needs a confirmation for a reset that would repeat outside effects, and for no other', async () => {
  const host = await books.start([ledger(), ledger({ name: 'pure', outsideEffects: false })]);
  const { subscriptions } = host;
  const caughtUp = () =>
    Promise.all(['ledger', 'pure'].map((name) => subscriptions.waitFor(name, 3, PATIENT)));
  await deposit(host, 'a', 1, 2, 3);
  await caughtUp();
  await expect(subscriptions.reset('ledger')).rejects.toMatchObject({ code: 'reset-not-confirmed' });
  await expect(subscriptions.reset('ledger', { to: 4 })).rejects.toThrow(/past the end/);
  await subscriptions.reset('ledger', { to: 'now' });
  await subscriptions.reset('ledger', { to: 2, repeatOutsideEffects: true });
  await subscriptions.reset('pure');
  await caughtUp();
  expect(await books.amounts()).toEqual([1, 2, 3, 3]);
  expect(await books.amounts('pure')).toEqual([1, 2, 3, 1, 2, 3]);

  await expect(subscriptions.remove('pure')).rejects.toMatchObject({ code: 'subscriber-in-use' });
  const later = (await books.start([])).subscriptions;
  await expect(later.remove('pure')).rejects.toMatchObject({
    code: 'subscriber-in-use',
    message: expect.stringContaining('still runs pure'),
  });
  await books.stop(host);
  await later.remove('pure');
  expect(await later.status()).toMatchObject([{ name: 'ledger' }]);
  await expect(later.pause('pure')).rejects.toMatchObject({ code: 'unknown-subscriber' });
});

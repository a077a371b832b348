import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { EventsHandler } from '@nestjs/cqrs';
import fc from 'fast-check';
import { DomainEvent, Durable, EventLog, PersonalData } from '../../../src/event-sourcing/index.js';
import { inPartition, partitionOf } from '../../../src/event-sourcing/subscriptions/partition.js';
import { SubscriberRegistry } from '../../../src/event-sourcing/subscriptions/subscriber-registry.js';
import { MoneyDeposited } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { openStore } from '../transfer/stores.js';
import { deposit, ledger, openBooks, PATIENT, range, type Books } from './ledger.js';

@DomainEvent('till.GuestSigned', { personal: ['name'] })
class GuestSigned {
  constructor(readonly name: string | null) {}
}

const accounts = [...'abcdefgh'];
let books: Books;
beforeEach(async () => void (books = await openBooks()));
afterEach(() => books.close());

const insert = (amount: unknown, account: string | null = null) => ({
  text: `INSERT INTO ledger (name, amount, account) VALUES ('ledger', $1, $2)`,
  values: [String(amount), account],
});

it('puts a stream into the same partition in SQL as in JavaScript', async () => {
  const ids = fc.sample(fc.string({ unit: 'grapheme', minLength: 1 }), { seed: 4, numRuns: 200 });
  const rows = await books.sql(
    `SELECT part FROM unnest($1::text[]) WITH ORDINALITY AS ids (id, n), generate_series(0, 6) AS part
     WHERE ${inPartition('id', 'part', '7')} ORDER BY n`,
    [ids],
  );
  expect(rows.map(({ part }) => part)).toEqual(ids.map((id) => partitionOf(id, 7)));
});

it('neither repeats nor loses an event when uneven partitions are split anew', async () => {
  const before = ({ data }) => data.accountId === 'a' && Promise.reject(new Error('not a'));
  const first = await books.start([ledger({ partitions: 3, retries: 0 }, { before })]);
  for (const account of accounts) await deposit(first, account, 1, 2);
  await eventually(async () => {
    const { partitions } = await first.subscriptions.statusOf('ledger');
    expect(partitions.filter(({ lag }) => lag > 0)).toMatchObject([{ failure: { retryAt: null } }]);
  });
  await books.stop(first);

  const second = await books.start([ledger({ partitions: 2 })]);
  for (const account of accounts) await deposit(second, account, 3);
  await second.subscriptions.waitFor('ledger', undefined, PATIENT);
  expect(await books.sql('SELECT array_agg(amount ORDER BY id) FROM ledger GROUP BY account')).toEqual(
    accounts.map(() => ({ array_agg: [1, 2, 3] })),
  );
});

it('spreads subscribers over the nodes whose code has them', async () => {
  const shared = range(3).map((n) => ledger({ name: `shared${n}` }));
  await books.start(shared);
  await books.start([...shared, ledger({ name: 'new' })]);
  await eventually(async () =>
    expect(await books.sql('SELECT count(owner)::int FROM annals.checkpoints GROUP BY owner')).toEqual([
      { count: 2 },
      { count: 2 },
    ]),
  );
});

it('commits a batch with its checkpoint, and finds the one event that fails it', async () => {
  const host = await books.start([]);
  await deposit(host, 'a', ...range(10));
  const sizes: number[] = [];
  host.get(SubscriberRegistry).register({
    ...{ name: 'ledger', from: 'beginning', types: [MoneyDeposited], batchSize: 4, retries: 0 },
    mode: 'transaction',
    async handle(events: readonly any[]) {
      sizes.push(events.length);
      return events.map(({ data }) => insert(data.amount === 6 ? 'six' : data.amount));
    },
  });
  await eventually(async () =>
    expect(await host.subscriptions.status()).toMatchObject([{ state: 'stopped', position: 5 }]),
  );
  await host.subscriptions.skip('ledger');
  await host.subscriptions.waitFor('ledger', 10, PATIENT);
  expect(await books.amounts()).toEqual([1, 2, 3, 4, 5, 7, 8, 9, 10]);

  await host.get(EventLog).append({ type: 'guest', id: 'g' }, new GuestSigned('Ada'));
  await eventually(() => expect(sizes).toEqual([4, 4, 1, 1, 4, 0]));
});

it('stores nothing that another node erases while the event is being handled', async () => {
  const other = await books.start([]);
  const seen: unknown[] = [];
  @Durable({ name: 'guests', retries: 0 })
  @EventsHandler(GuestSigned)
  class Guests {
    constructor(private readonly log: EventLog) {}

    async handle({ name }: GuestSigned) {
      if (seen.push(name) === 1) await erased;
      await this.log.append({ type: 'till', id: 'copy' }, new MoneyDeposited(String(name), 1));
    }
  }
  const host = await books.start([Guests]);
  const erased = eventually(() => expect(seen).toHaveLength(1)).then(() =>
    other.get(PersonalData).erase('g'),
  );
  await host.get(EventLog).append({ type: 'guest', id: 'g' }, new GuestSigned('Ada'));
  await host.subscriptions.waitFor('guests', 1, PATIENT);
  expect(
    await books.sql(`SELECT data ->> 'accountId' AS name FROM annals.events WHERE stream_id = 'copy'`),
  ).toEqual([{ name: 'null' }]);
});

it('carries checkpoints through an export, so that an import repeats no outside effect', async () => {
  const sent: number[] = [];
  @Durable({ name: 'receipts', from: 'beginning' })
  @EventsHandler(MoneyDeposited)
  class Receipts {
    handle({ amount }: MoneyDeposited) {
      sent.push(amount);
    }
  }
  const source = await openStore({ providers: [Receipts] });
  await deposit(source.host, 'a', 1, 2);
  await eventually(async () =>
    expect(await source.sql('SELECT position FROM annals.checkpoints')).toEqual([{ position: '2' }]),
  );
  const target = await openStore({ providers: [Receipts] });
  await target.import(await source.exported());
  await deposit(target.host, 'a', 3);
  await eventually(() => expect(sent).toEqual([1, 2, 3]));
});

import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { DataSource } from 'typeorm';
import { Commands } from '../../../src/event-sourcing/index.js';
import { partitionOf } from '../../../src/event-sourcing/subscriptions/partition.js';
import { eventually } from '../../support/eventually.js';
import { itWith } from '../../support/installed.js';
import { Program } from '../../support/process.js';
import { deposit, ledger, openBooks, PATIENT, range, type Books } from './ledger.js';
import { startPgBouncer } from './pgbouncer.js';

const SLOW = 120_000;
let books: Books;
let cleanUps: (() => Promise<unknown>)[];
beforeEach(async () => {
  books = await openBooks();
  cleanUps = [];
});
afterEach(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
  await books.close();
});

async function startWorker(settings: object = {}) {
  const args = [JSON.stringify({ url: books.url, ...settings })];
  const worker = new Program('test/event-sourcing/subscriptions/node.ts', { args });
  cleanUps.push(() => worker.stop('SIGKILL'));
  await worker.waitFor(/ready/);
  await eventually(async () =>
    expect(await owners()).toContainEqual(expect.stringContaining(`:${worker.child.pid}:`)),
  );
  return worker;
}

const owners = async () =>
  (await books.sql('SELECT owner FROM annals.checkpoints')).map(({ owner }) => owner);
const booked = (amounts: number[]) => eventually(async () => expect(await books.amounts()).toEqual(amounts));

it(
  'skips nothing when a lower position commits late, and is not stuck when an append rolls back',
  async () => {
    await startWorker();
    const web = await books.start([]);
    async function heldDeposit(account: string, amount: number) {
      const runner = web.get(DataSource).createQueryRunner();
      cleanUps.push(() => runner.release());
      await runner.startTransaction();
      await web.get(Commands).transaction(() => deposit(web, account, amount), { join: runner.manager });
      return runner;
    }
    const unrelated = web.get(DataSource).createQueryRunner();
    cleanUps.push(() => unrelated.rollbackTransaction().then(() => unrelated.release()));
    await unrelated.startTransaction();
    await unrelated.query(`INSERT INTO ledger (name) VALUES ('unrelated')`);

    const late = await heldDeposit('a', 1);
    const abandoned = await heldDeposit('b', 2);
    await deposit(web, 'c', 3);
    await expect(web.subscriptions.waitFor('ledger', 3, { timeoutMs: 600 })).rejects.toThrow(/not handled/);
    expect(await books.amounts()).toEqual([]);
    await late.commitTransaction();
    await booked([1]);
    await abandoned.rollbackTransaction();
    await booked([1, 3]);
  },
  SLOW,
);

it(
  'takes over within 10 s from a worker that is killed between its work and its checkpoint',
  async () => {
    const worker = await startWorker({ at: 3, after: 'SIGKILL' });
    const survivor = await books.start([ledger()]);
    await deposit(survivor, 'a', ...range(5));
    expect((await worker.exited).signal).toBe('SIGKILL');
    await survivor.subscriptions.waitFor('ledger', 5, { timeoutMs: 10_000 });
    expect(await books.sql('SELECT amount, pid FROM ledger ORDER BY id')).toEqual(
      range(5).map((amount) => ({ amount, pid: amount < 3 ? worker.child.pid : process.pid })),
    );
  },
  SLOW,
);

it(
  'fences off the write of a frozen worker that wakes after another took over',
  async () => {
    const worker = await startWorker({
      at: 2,
      before: 'SIGSTOP',
      options: { subscriptions: { leaseMs: 2500 } },
    });
    const survivor = await books.start([ledger()]);
    await deposit(survivor, 'a', 1, 2, 3);
    await booked([1, 2, 3]);
    worker.child.kill('SIGCONT');
    await worker.waitFor(/wrote 2\./);

    await books.stop(survivor);
    await deposit(await books.start([]), 'a', 4);
    await worker.waitFor(/wrote 4\./);
    await booked([1, 2, 3, 4]);
  },
  SLOW,
);

async function freezeInsideTransaction(url: string, options: object) {
  // The frozen insert now blocks its repeat until that transaction ends.
  await books.sql('CREATE UNIQUE INDEX ON ledger (amount)');
  const worker = await startWorker({ url, options, at: 2, after: 'SIGSTOP' });
  const survivor = await books.start([ledger()], { options }, url);
  cleanUps.push(() => books.stop(survivor));
  await deposit(survivor, 'a', 1, 2, 3);
  await worker.waitFor(/trapped/);
  await survivor.subscriptions.waitFor('ledger', 3, { timeoutMs: 10_000 });

  worker.child.kill('SIGCONT');
  await eventually(async () =>
    expect(await books.sql('SELECT FROM annals.nodes WHERE expires_at > now()')).toHaveLength(2),
  );
  expect(await worker.stop()).toMatchObject({ code: 0 });
  expect(await books.amounts()).toEqual([1, 2, 3]);
}

it(
  'takes over within 10 s from a frozen worker whose open transaction holds a lock',
  () => freezeInsideTransaction(books.url, {}),
  SLOW,
);

it(
  'never passes a failed event unrecorded while other partitions go on, also over a kill',
  async () => {
    const subscriber = { partitions: 2, retries: 1 };
    const [bad, good] = [0, 1].map((part) => [...'abcdefgh'].find((id) => partitionOf(id, 2) === part)!);
    const worker = await startWorker({ subscriber, fails: 2, options: { subscriptions: { leaseMs: 2500 } } });
    const web = await books.start([]);
    await deposit(web, bad, 1, 2, 3);
    await deposit(web, good, 4, 5);
    await eventually(async () =>
      expect(await web.subscriptions.statusOf('ledger')).toMatchObject({
        state: 'stopped',
        position: 1,
        partitions: [
          { lag: 2, failure: { position: 2, attempts: 2 } },
          { position: 5, failure: null },
        ],
      }),
    );
    await worker.stop('SIGKILL');

    await books.start([ledger(subscriber)]);
    await deposit(web, good, 6);
    await eventually(async () => expect((await books.amounts()).sort()).toEqual([1, 4, 5, 6]));
    await web.subscriptions.retry('ledger');
    await web.subscriptions.waitFor('ledger', undefined, PATIENT);
    expect((await books.amounts()).sort()).toEqual(range(6));
  },
  SLOW,
);

it(
  'hands its leases over on SIGTERM, and outlives the loss of all its connections',
  async () => {
    const options = { subscriptions: { leaseMs: 3_600_000 } };
    const worker = await startWorker({ options });
    const survivor = await books.start([ledger()]);
    expect(await worker.stop()).toMatchObject({ code: 0 });
    await deposit(survivor, 'a', 1);
    await booked([1]);

    const others = 'FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()';
    await books.sql(`SELECT pg_terminate_backend(pid, 5000) ${others}`);
    await deposit(await books.start([]), 'a', 2);
    await booked([1, 2]);
  },
  SLOW,
);

itWith('pgbouncer')(
  'spreads, polls and keeps each stream in order behind PgBouncer in transaction mode',
  async () => {
    const bouncer = await startPgBouncer(books.url);
    cleanUps.push(bouncer.stop);
    const [subscriber, options] = [
      { partitions: 4 },
      { preparedStatements: false, subscriptions: { leaseMs: 2500 } },
    ];
    const worker = await startWorker({ url: bouncer.url, subscriber, options });
    const other = await books.start([ledger(subscriber)], { options }, bouncer.url);
    cleanUps.push(() => books.stop(other));
    await eventually(async () => expect(new Set((await owners()).filter(Boolean)).size).toBe(2));

    const accounts = [...'abcdefghijkl'];
    const round = (amount: number) => Promise.all(accounts.map((account) => deposit(other, account, amount)));
    for (const amount of range(5)) await round(amount);
    await worker.waitFor(/wrote 3\./);
    await worker.stop('SIGKILL');
    for (const amount of range(5)) await round(5 + amount);
    await other.subscriptions.waitFor('ledger', undefined, PATIENT);

    expect(
      await books.sql('SELECT account, array_agg(amount ORDER BY id) FROM ledger GROUP BY 1 ORDER BY 1'),
    ).toEqual(accounts.map((account) => ({ account, array_agg: range(10) })));
    expect(await other.get(DataSource).query('SELECT pg_listening_channels()')).toEqual([]);
  },
  SLOW,
);

itWith('pgbouncer')(
  'ends the open transaction of a frozen worker behind PgBouncer',
  async () => {
    const bouncer = await startPgBouncer(books.url);
    cleanUps.push(bouncer.stop);
    await freezeInsideTransaction(bouncer.url, {
      preparedStatements: false,
      subscriptions: { leaseMs: 2500 },
    });
  },
  SLOW,
);

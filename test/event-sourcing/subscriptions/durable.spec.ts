import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { CommandBus } from '@nestjs/cqrs';
import { tracingChannel } from 'node:diagnostics_channel';
import { Commands, EventLog, positionOf, withMetadata } from '../../../src/event-sourcing/index.js';
import { VisitModule } from '../../../src/event-sourcing/subscriptions/this-node.js';
import {
  AccountOpened,
  DepositMoney,
  DepositMoneyHandler,
  OpenAccount,
  OpenAccountHandler,
} from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { deposit, ledger, openBooks, PATIENT, range, type Books } from './ledger.js';

const handlers = [OpenAccountHandler, DepositMoneyHandler];
let books: Books;
beforeEach(async () => void (books = await openBooks()));
afterEach(() => books.close());

it('starts from the beginning or from now, and goes on from its checkpoint after a restart', async () => {
  const writer = await books.start([]);
  await deposit(writer, 'a', 1, 2);
  const providers = [ledger(), ledger({ name: 'late', from: 'now' })];
  const first = await books.start(providers);
  await deposit(first, 'a', 3);
  await first.subscriptions.waitFor('ledger', undefined, PATIENT);
  await books.stop(first);
  await deposit(writer, 'b', 4);

  const second = await books.start(providers);
  for (const name of ['ledger', 'late']) await second.subscriptions.waitFor(name, undefined, PATIENT);
  expect(await books.amounts()).toEqual([1, 2, 3, 4]);
  expect(await books.amounts('late')).toEqual([3, 4]);
});

it('commits its commands with its checkpoint, once, with the metadata of their cause', async () => {
  let failures = 2;
  const opener = ledger(
    {},
    {
      before: (_, bus) => bus.execute(OpenAccount.of({ accountId: 'opened', name: 'n' })),
      after: () => failures-- > 0 && Promise.reject(new Error('not yet')),
    },
  );
  const host = await books.start([...handlers, opener], { typeorm: { poolSize: 1 } });
  await withMetadata({ userId: 'u', correlationId: 'c' }, () => deposit(host, 'a', 1));
  await host.subscriptions.waitFor('ledger', undefined, PATIENT);

  const [cause, ...effects] = (await host.get(EventLog).read()).items;
  expect(effects).toMatchObject([{ data: new AccountOpened('opened', 'n') }]);
  expect(effects[0].metadata).toEqual({ userId: 'u', correlationId: 'c', causationId: cause.id });
  expect(await books.amounts()).toEqual([1]);
});

it('gives the position of a command however it was sent, and waits for it within a time-out', async () => {
  const host = await books.start([...handlers, ledger()]);
  const open = OpenAccount.of({ accountId: 'a', name: 'n' });
  const [one, two, three] = range(3).map((amount) => DepositMoney.of({ accountId: 'a', amount }));
  await host.get(CommandBus).execute(open);
  await host.get(Commands).executeAll([one, two]);
  expect([open, one, two, three].map(positionOf)).toEqual([1, 3, 3, undefined]);
  await host.subscriptions.waitFor('ledger', two, PATIENT);
  expect(await books.amounts()).toEqual([1, 2]);

  await host.subscriptions.pause('ledger');
  await host.get(Commands).execute(three);
  const behind = { code: 'subscriber-behind' };
  await expect(host.subscriptions.waitFor('ledger', three, { timeoutMs: 50 })).rejects.toMatchObject(behind);
  await expect(host.subscriptions.waitFor('ledger', 99, { timeoutMs: 0 })).rejects.toMatchObject(behind);
  await expect(host.subscriptions.waitFor('nobody', 1)).rejects.toMatchObject({ code: 'unknown-subscriber' });
  await expect(host.subscriptions.waitFor('ledger', -1)).rejects.toMatchObject({ code: 'invalid' });
  expect(await host.subscriptions.statusOf('ledger')).toMatchObject({ state: 'paused', lag: 1 });

  await host.subscriptions.resume('ledger');
  await host.subscriptions.waitFor('ledger', three, PATIENT);
  expect(await books.amounts()).toEqual([1, 2, 3]);
});

it('moves its checkpoint past events that it does not handle', async () => {
  const host = await books.start([...handlers, ledger()]);
  await host.get(CommandBus).execute(OpenAccount.of({ accountId: 'a', name: 'n' }));
  await eventually(async () =>
    expect(await host.subscriptions.status()).toMatchObject([{ state: 'running', position: 1, lag: 0 }]),
  );
});

it('is woken without polling, by a commit of its own node or of a web-only one', async () => {
  const worker = await books.start([ledger()], { options: { subscriptions: { pollMs: 3_600_000 } } });
  await deposit(worker, 'a', 1);
  await eventually(async () => expect(await books.amounts()).toEqual([1]));
  const web = await books.start([ledger()], { options: { backgroundWork: false } });
  await deposit(web, 'a', 2);
  await eventually(async () => expect(await books.amounts()).toEqual([1, 2]));
  expect(await books.sql('SELECT id FROM annals.nodes')).toHaveLength(1);
});

it('leaves no trace when the application is opened for a one-off task', async () => {
  const visitor = await books.start([ledger()], { imports: [VisitModule] });
  await deposit(visitor, 'a', 1);
  await books.stop(visitor);
  expect(await books.sql('SELECT name FROM annals.subscriptions UNION SELECT id FROM annals.nodes')).toEqual(
    [],
  );
  expect(await books.amounts()).toEqual([]);
});

it('traces each event that it handles', async () => {
  const traced: unknown[] = [];
  const { start } = tracingChannel('annals.handler');
  const listener = (operation: unknown) => traced.push(operation);
  start.subscribe(listener);
  const host = await books.start([ledger()]);
  await deposit(host, 'a', 1);
  await host.subscriptions.waitFor('ledger', 1, PATIENT);
  start.unsubscribe(listener);
  expect(traced).toMatchObject([{ name: 'ledger', eventType: 'bank.MoneyDeposited', position: 1 }]);
});

import { beforeAll, expect, it } from '@jest/globals';
import { CommandBus } from '@nestjs/cqrs';
import {
  AggregateRepository,
  Commands,
  DomainEvent,
  EventLog,
  Projections,
  TimeTravel,
  type RebuildProgress,
} from 'nestjs-annals';
import { TestClock } from 'nestjs-annals/testing';
import { DataSource } from 'typeorm';
import { eventually } from '../../test/support/eventually.js';
import { runApp } from '../run-app.js';
import { MoneyDeposited } from './account.events.js';
import { Account } from './account.js';
import { Balance } from './balances.projection.js';
import { DepositMoney } from './deposit-money.js';
import { OpenAccount } from './open-account.js';
import { Till } from './till.js';

const clock = new TestClock('2029-12-31');
let commandBus: CommandBus, commands: Commands, aggregates: AggregateRepository, eventLog: EventLog;
let timeTravel: TimeTravel, projections: Projections, dataSource: DataSource;
runApp({}, { clock }, (app) => {
  [commandBus, commands, aggregates] = [app.get(CommandBus), app.get(Commands), app.get(AggregateRepository)];
  [eventLog, timeTravel] = [app.get(EventLog), app.get(TimeTravel)];
  [projections, dataSource] = [app.get(Projections), app.get(DataSource)];
});

// An account with deposits of 1, 2 and 3 in one year, and of 4 in the next.
const accountId = 'eu-1';
beforeAll(async () => {
  await commandBus.execute(OpenAccount.of({ accountId, iban: 'NO93' }));
  for (const amount of [1, 2, 3]) await commandBus.execute(DepositMoney.of({ accountId, amount }));
  clock.set('2030-01-02');
  await commandBus.execute(DepositMoney.of({ accountId, amount: 4 }));
});

const totalOf = async (accountId: string) =>
  (await dataSource.getRepository(Balance).findOneByOrFail({ accountId })).total;

it('reads the log by page, by iteration and by stream', async () => {
  // #region read
  const first = await eventLog.read({ streamId: accountId }, { limit: 3 });
  const second = first.next ? await eventLog.read({ streamId: accountId }, { cursor: first.next }) : null;

  let deposited = 0;
  for await (const { data } of eventLog.iterate({ types: [MoneyDeposited] })) {
    if (data instanceof MoneyDeposited) deposited += data.amount;
  }

  const accounts = await eventLog.streams({ streamType: Account, idPrefix: 'eu-' });
  // #endregion

  expect(first.items.map(({ version }) => version)).toEqual([1, 2, 3]);
  expect(second).toMatchObject({ items: [{ version: 4 }, { version: 5 }], next: null });
  expect(deposited).toBe(10);
  expect(accounts.items).toMatchObject([{ streamId: accountId, version: 5 }]);
});

it('runs a command, and keeps the read model in step', async () => {
  const accountId = 'us-1';
  await commandBus.execute(OpenAccount.of({ accountId, iban: 'US01' }));
  // #region send
  const balance = await commandBus.execute(DepositMoney.of({ accountId, amount: 5 }));
  // #endregion
  const withdraw = (amount: number) =>
    commands.transaction(async () => (await aggregates.load(Account, accountId)).withdraw(amount));

  expect(balance).toBe(5);
  await expect(withdraw(6)).rejects.toMatchObject({ code: 'insufficient-funds' });
  await withdraw(2);
  expect(await totalOf(accountId)).toBe(3);
  const negative = DepositMoney.of({ accountId, amount: -1 });
  await expect(commandBus.execute(negative)).rejects.toMatchObject({ code: 'invalid' });
});

it('refuses an IBAN that is taken, whatever its case', async () => {
  const twin = OpenAccount.of({ accountId: 'twin', iban: 'no93' });
  await expect(commandBus.execute(twin)).rejects.toMatchObject({ code: 'key-taken' });
});

it('appends an event without an aggregate', async () => {
  @DomainEvent('bank.RateQuoted')
  class RateQuoted {
    constructor(readonly rate: number) {}
  }

  // #region append
  await eventLog.append({ type: 'bank.Rates', id: 'rates-EUR' }, new RateQuoted(11.5));
  // #endregion

  const { items } = await eventLog.read({ streamId: 'rates-EUR' });
  expect(items).toMatchObject([{ streamType: 'bank.Rates', data: { rate: 11.5 } }]);
});

it('loads the past', async () => {
  // #region as-of
  const atNewYear = await timeTravel.load(Account, accountId, { time: new Date('2030-01-01T00:00:00Z') });
  const third = await timeTravel.load(Account, accountId, { version: 3 });
  // #endregion

  expect([atNewYear.balance, third.balance]).toEqual([6, 3]);
});

it('steps through versions', async () => {
  // #region states
  const history = [];
  for await (const { version, state } of timeTravel.states(accountId, { fromVersion: 2, toVersion: 3 })) {
    history.push({ version, state });
  }
  // #endregion

  expect(history).toMatchObject([
    { version: 2, state: { balance: 1 } },
    { version: 3, state: { balance: 3 } },
  ]);
});

it('rebuilds a read model', async () => {
  const { signal } = new AbortController();
  const steps: string[] = [];
  const onProgress = ({ step }: RebuildProgress) => void steps.push(step);

  // #region rebuild
  await projections.rebuild(['bank.balances'], { signal, onProgress });
  // #endregion

  expect(steps).toContain('replay');
  expect(await totalOf(accountId)).toBe(10);
});

it('takes a snapshot of a long stream', async () => {
  await commands.transaction(async () => {
    const till = aggregates.create(Till, 'till');
    for (let count = 0; count < 500; count++) till.take(1);
  });

  await eventually(async () => {
    const snapshots = await dataSource.query('SELECT stream_id, version FROM annals.snapshots');
    expect(snapshots).toEqual([{ stream_id: 'till', version: 500 }]);
  });
});

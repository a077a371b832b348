import { expect, it, jest } from '@jest/globals';
import type { INestApplication } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AggregateRepository, Commands, EventLog, ScheduledCommands, Subscriptions } from 'nestjs-annals';
import { TestClock } from 'nestjs-annals/testing';
import { DataSource } from 'typeorm';
import { Account } from '../bank/account.js';
import { OpenAccount } from '../bank/open-account.js';
import { runApp } from '../run-app.js';
import { Activity, ActivityRow } from './activity.projection.js';
import { ChargeFee, ChargeFeeHandler, THIRTY_DAYS } from './charge-fee.js';
import { EndLoanHandler } from './end-loan.js';
import { Loan, LoanEnded, PaymentReceived } from './loan.js';
import { Repayment } from './repayment.js';
import { Mailer, WelcomeGift } from './welcome-gift.js';

const clock = new TestClock('2030-01-01');
const mailer = { welcome: jest.fn() };
let app: INestApplication, commandBus: CommandBus, subscriptions: Subscriptions, eventLog: EventLog;
runApp(
  {
    imports: [TypeOrmModule.forFeature([ActivityRow])],
    providers: [
      ...[WelcomeGift, Activity, ChargeFeeHandler, EndLoanHandler, Repayment],
      { provide: Mailer, useValue: mailer },
    ],
  },
  { clock, scheduling: { run: false } },
  (started) => {
    app = started;
    [commandBus, subscriptions, eventLog] = [app.get(CommandBus), app.get(Subscriptions), app.get(EventLog)];
  },
);

const balanceOf = async (id: string) => (await app.get(AggregateRepository).load(Account, id)).balance;

it('runs a durable subscriber and a background projection', async () => {
  const [accountId, iban] = ['a', 'NO93'];
  // #region wait
  const command = OpenAccount.of({ accountId, iban });
  await commandBus.execute(command);
  await subscriptions.waitFor('bank.welcome', command, { timeoutMs: 30_000 });
  // #endregion
  await subscriptions.waitFor('bank.activity', command, { timeoutMs: 30_000 });

  const [opened, gift] = (await eventLog.read({ streamId: accountId })).items;
  expect(mailer.welcome).toHaveBeenCalledWith(accountId, { idempotencyKey: opened.id });
  expect(gift).toMatchObject({ data: { amount: 10 }, metadata: { causationId: opened.id } });
  expect(await app.get(DataSource).manager.find(ActivityRow)).toMatchObject([{ eventId: opened.id }]);
});

it('repeats a scheduled command', async () => {
  const command = OpenAccount.of({ accountId: 'b', iban: 'NO94' });
  await commandBus.execute(command);
  await subscriptions.waitFor('bank.welcome', command, { timeoutMs: 30_000 });
  await commandBus.execute(ChargeFee.of({ accountId: 'b' }));

  const balances = [];
  for (const ms of [THIRTY_DAYS - 1, 1, THIRTY_DAYS]) {
    clock.advance(ms);
    await app.get(ScheduledCommands).runDue();
    balances.push(await balanceOf('b'));
  }

  expect(balances).toEqual([8, 6, 4]);
});

it('ends a loan when it is repaid, or else at its deadline', async () => {
  await app.get(Commands).transaction(async () => {
    for (const id of ['repaid', 'late']) app.get(AggregateRepository).create(Loan, id).grant(10);
  });
  const payments = { type: 'bank.Payments', id: 'payments' };
  for (const id of ['repaid', 'late', 'repaid']) await eventLog.append(payments, new PaymentReceived(id, 5));
  await subscriptions.waitFor('bank.repayment', undefined, { timeoutMs: 30_000 });

  clock.advance(THIRTY_DAYS);
  await app.get(ScheduledCommands).runDue();

  const { items } = await eventLog.read({ types: [LoanEnded] });
  expect(items.map(({ data }) => data)).toEqual([
    new LoanEnded('repaid', true),
    new LoanEnded('late', false),
  ]);
});

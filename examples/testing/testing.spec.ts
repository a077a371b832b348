import { describe, expect, it } from '@jest/globals';
import { CommandBus } from '@nestjs/cqrs';
import { Test } from '@nestjs/testing';
import { EventSourcingModule, InMemoryEventStore } from 'nestjs-annals';
import {
  eventLike,
  eventMatchers,
  eventStoreContract,
  projection,
  recordEvents,
  scenario,
  TestClock,
} from 'nestjs-annals/testing';
import { EndLoan, EndLoanHandler } from '../background/end-loan.js';
import { Loan, LoanEnded, LoanGranted, PaymentReceived } from '../background/loan.js';
import { Repayment } from '../background/repayment.js';
import { WelcomeGift } from '../background/welcome-gift.js';
import { AccountOpened, MoneyDeposited } from '../bank/account.events.js';
import { Account } from '../bank/account.js';
import { Balance, Balances } from '../bank/balances.projection.js';
import { DepositMoney, DepositMoneyHandler } from '../bank/deposit-money.js';
import { OpenAccount, OpenAccountHandler } from '../bank/open-account.js';

// #region matchers
expect.extend(eventMatchers);
// #endregion

it('deposits money', async () => {
  // #region command
  await scenario(DepositMoneyHandler)
    .given(Account, 'a', new AccountOpened('a', 'NO93'))
    .when(DepositMoney.of({ accountId: 'a', amount: 5 }))
    .expectEvents(new MoneyDeposited('a', 5))
    .expectResult(5);
  // #endregion
});

it('ends a loan when it is repaid, or else at its deadline', async () => {
  // #region process
  const granted = scenario(Repayment, EndLoanHandler)
    .at('2030-01-01T00:00Z')
    .given(Loan, 'a', new LoanGranted('a', 10));

  await granted
    .whenEvents('bank.Payments', 'p', new PaymentReceived('a', 10))
    .expectCommands(EndLoan.of({ loanId: 'a', repaid: true }))
    .expectScheduled();

  await granted.whenTimePasses('2030-02-01').expectEvents(new LoanEnded('a', false));
  // #endregion
});

it('matches a part of an event', async () => {
  // #region event-like
  await scenario(OpenAccountHandler)
    .when(OpenAccount.of({ accountId: 'a', iban: 'NO93' }))
    .expectEvents(eventLike(AccountOpened, { iban: expect.stringMatching(/^NO/) }));
  // #endregion
});

it('adds deposits up', async () => {
  // #region projection
  await projection(Balances)
    .given(Account, 'a', new AccountOpened('a', 'NO93'), new MoneyDeposited('a', 5))
    .expectRows(Balance, { accountId: 'a', total: 5 });
  // #endregion
});

it('runs an application in memory, and records its events', async () => {
  // #region in-memory
  const clock = new TestClock('2030-01-01');
  const app = await Test.createTestingModule({
    imports: [EventSourcingModule.forRoot({ store: new InMemoryEventStore(), clock })],
    providers: [OpenAccountHandler],
  }).compile();
  await app.init();
  // #endregion

  // #region matchers
  const published = recordEvents(app);
  await app.get(CommandBus).execute(OpenAccount.of({ accountId: 'a', iban: 'NO93' }));

  expect(published).toHaveEvents(new AccountOpened('a', 'NO93'));
  expect(published).not.toContainEvents(eventLike(MoneyDeposited));
  expect(WelcomeGift).toObserve(AccountOpened);
  // #endregion
  await app.close();
});

describe('a store', () => {
  const openEmptyStore = async () => new InMemoryEventStore();
  // #region contract
  for (const { name, check } of eventStoreContract) it(name, async () => check(await openEmptyStore()));
  // #endregion
});

import { describe, expect, it } from '@jest/globals';
import { Injectable } from '@nestjs/common';
import { CommandHandler, EventsHandler, ofType, Saga } from '@nestjs/cqrs';
import { map, type Observable } from 'rxjs';
import {
  AggregateNotFoundError,
  Clock,
  DomainCommand,
  DomainError,
  EventLog,
} from '../../../src/event-sourcing/index.js';
import { eventLike, scenario } from '../../../src/event-sourcing/testing/index.js';
import {
  Account,
  AccountOpened,
  DepositMoney,
  DepositMoneyHandler,
  MoneyDeposited,
  MoneyWithdrawn,
  OpenAccount,
  OpenAccountHandler,
  TransferMoney,
  TransferMoneyHandler,
} from '../../support/bank.js';
import { failureOf } from './failure-of.js';

@Injectable()
class Rates {
  rate() {
    return 1;
  }
}

class Quote extends DomainCommand<object> {}

@CommandHandler(Quote)
class QuoteHandler {
  constructor(
    private readonly rates: Rates,
    private readonly clock: Clock,
    private readonly log: EventLog,
  ) {}

  async execute() {
    const past = (await this.log.read()).items.map(({ recordedAt }) => recordedAt.getUTCFullYear());
    return { rate: this.rates.rate(), year: this.clock.now().getUTCFullYear(), past };
  }
}

@Injectable()
class WelcomeGift {
  @Saga()
  gift = (events: Observable<object>) =>
    events.pipe(
      ofType(AccountOpened),
      map(({ accountId }) => DepositMoney.of({ accountId, amount: 10 })),
    );
}

@EventsHandler(MoneyDeposited)
class BrokenMailer {
  async handle() {
    throw new Error('The mail server is away.');
  }
}

const accounts = scenario(DepositMoneyHandler, OpenAccountHandler, TransferMoneyHandler)
  .given(Account, 'a', new AccountOpened('a', 'Ann'), new MoneyDeposited('a', 20))
  .given(Account, 'b', new AccountOpened('b', 'Bob'));
const deposit = () => accounts.when(DepositMoney.of({ accountId: 'a', amount: 5 }));
const transfer = (amount: number) => accounts.when(TransferMoney.of({ from: 'a', to: 'b', amount }));

describe('a scenario that holds', () => {
  it('sees only the events of its command, and the result', async () => {
    await deposit().expectEvents(new MoneyDeposited('a', 5)).expectResult(25);
  });

  it('takes partial events, matchers and single streams', async () => {
    await transfer(5)
      .expectEvents(
        eventLike(MoneyWithdrawn, { amount: 5 }),
        new MoneyDeposited('b', expect.any(Number) as any),
      )
      .expectEventsOn('b', eventLike(MoneyDeposited));
  });

  it.each([
    DomainError,
    'insufficient-funds',
    /too low/,
    { kind: 'conflict' },
    new DomainError('insufficient-funds', 'The balance is too low.'),
  ])('knows an error by %p', async (pattern) => {
    await transfer(21).expectError(pattern).expectNoEvents();
  });

  it('validates the command, and checks expected versions', async () => {
    await transfer(-1).expectError({ code: 'invalid', errors: { amount: [expect.any(String)] } });
    await accounts
      .when(DepositMoney.of({ accountId: 'a', amount: 5 }), { expectedVersions: { a: 1 } })
      .expectError('stale-version');
  });

  it('claims the unique keys of given events, and frees those that they gave up', async () => {
    const open = OpenAccount.of({ accountId: 'c', name: 'Ann' });
    await accounts.when(open).expectError('key-taken');
    await accounts
      .given(Account, 'a', new AccountOpened('a', 'Anne'))
      .when(open)
      .expectEvents(new AccountOpened('c', 'Ann'));
  });

  it('injects fakes, and moves the clock between given events', async () => {
    await scenario(QuoteHandler, Rates)
      .fake(Rates, { rate: () => 7 })
      .at('2001-06-01')
      .given('note', 'n', new MoneyDeposited('a', 1))
      .at('2002-06-01')
      .when(Quote.of({}))
      .expectNoEvents()
      .expectResult({ rate: 7, year: 2002, past: [2001] });
  });

  it('waits for sagas, which do not hear of given events', async () => {
    await scenario(OpenAccountHandler, DepositMoneyHandler, WelcomeGift)
      .given(Account, 'a', new AccountOpened('a', 'Ann'))
      .when(OpenAccount.of({ accountId: 'b', name: 'Bob' }))
      .expectEvents(new AccountOpened('b', 'Bob'), new MoneyDeposited('b', 10));
  });

  it('runs middleware, and gives the envelopes with their metadata', async () => {
    const { events } = await accounts
      .configure({ middleware: [async (_, next) => Number(await next()) * 2] })
      .when(DepositMoney.of({ accountId: 'a', amount: 5 }), { metadata: { userId: 'u' } })
      .expectResult(50);
    expect(events).toMatchObject([{ streamId: 'a', version: 3, metadata: { userId: 'u' } }]);
  });
});

describe('a scenario that does not hold', () => {
  it('shows the fields that differ, and points to the spec', async () => {
    const { message, stack } = await failureOf(
      transfer(5).expectEvents(new AccountOpened('c', 'Cy'), new MoneyDeposited('b', 6)),
    );
    expect(message.split('\n')).toEqual([
      'TransferMoney stored other events.',
      '',
      '- expected, + actual',
      '',
      "- AccountOpened { accountId: 'c', name: 'Cy' }",
      "+ MoneyWithdrawn { accountId: 'a', amount: 5 }",
      '  MoneyDeposited {',
      "    accountId: 'b'",
      '-   amount: 6',
      '+   amount: 5',
      '  }',
    ]);
    expect(stack.slice(stack.indexOf('    at ')).split('\n')[0]).toContain('scenario.spec.ts');
  });

  it.each<[string, () => PromiseLike<unknown>, RegExp]>([
    [
      'another class',
      () => deposit().expectEvents(new MoneyWithdrawn('a', 5)),
      /- MoneyWithdrawn.*\n\+ MoneyDep/,
    ],
    [
      'another order',
      () => transfer(5).expectEvents(new MoneyDeposited('b', 5), new MoneyWithdrawn('a', 5)),
      /stored other events/,
    ],
    ['another stream', () => deposit().expectEventsOn('b', eventLike(MoneyDeposited)), /other events on 'b'/],
    ['any event', () => deposit().expectNoEvents(), /\+ MoneyDeposited/],
    ['another result', () => deposit().expectResult(5), /another result[^]*- 5\n\+ 25/],
    [
      'an error',
      () => transfer(21).expectNoEvents(),
      /to succeed, but failed with DomainError \(insufficient/,
    ],
    [
      'success',
      () => deposit().expectError('no'),
      /the code 'no', but succeeded with these events:\n {2}MoneyDep/,
    ],
    [
      'another error class',
      () => transfer(21).expectError(AggregateNotFoundError),
      /NotFoundError, but failed/,
    ],
    ['another code', () => transfer(21).expectError('insufficient'), /but failed with DomainError/],
    ['another message', () => transfer(21).expectError(/too high/), /matches \/too high\/, but failed/],
    [
      'an unequal error',
      () => transfer(21).expectError(new DomainError('x', 'The balance is too low.')),
      /but failed/,
    ],
    ['no expectation', deposit, /expects nothing/],
    ['no command', () => Promise.resolve(accounts), /checks nothing/],
    [
      'a history that cannot be, even if that error is expected',
      () =>
        accounts
          .given(Account, 'c', new AccountOpened('c', 'Ann'))
          .when(OpenAccount.of({ accountId: 'd', name: 'Di' }))
          .expectError('key-taken'),
      /given events of "c" cannot be set up: UniqueKeyTakenError/,
    ],
    [
      'a missing provider',
      () => scenario(QuoteHandler).when(Quote.of({})).expectError(Error),
      /resolve.*QuoteHandler/,
    ],
    ['a missing handler', () => accounts.when(Quote.of({})).expectError(Error), /handles Quote/],
    [
      'a failing events handler',
      () =>
        scenario(DepositMoneyHandler, BrokenMailer)
          .given(Account, 'a', new AccountOpened('a', 'Ann'))
          .when(DepositMoney.of({ accountId: 'a', amount: 5 }))
          .expectResult(5),
      /failed after DepositMoney: Error: The mail server is away/,
    ],
  ])('fails on %s', async (_, check, message) => {
    expect((await failureOf(check())).message).toMatch(message);
  });
});

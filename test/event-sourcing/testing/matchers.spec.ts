import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { CommandBus, CqrsModule, EventsHandler } from '@nestjs/cqrs';
import { Test, type TestingModule } from '@nestjs/testing';
import {
  AggregateRepository,
  Commands,
  envelopeOf,
  EventLog,
  EventSourcingModule,
  InMemoryEventStore,
} from '../../../src/event-sourcing/index.js';
import {
  eventLike,
  eventMatchers,
  recordEvents,
  TestClock,
  type EventRecorder,
} from '../../../src/event-sourcing/testing/index.js';
import {
  Account,
  AccountOpened,
  Balances,
  bank,
  MoneyDeposited,
  MoneyWithdrawn,
  OpenAccount,
} from '../../support/bank.js';

expect.extend(eventMatchers);

class Noted {
  constructor(readonly value: unknown) {}
}

@EventsHandler(AccountOpened, MoneyDeposited)
class Mailer {
  handle() {}
}

const events = [new AccountOpened('a', 'Ann'), new MoneyDeposited('b', 1), new MoneyDeposited('a', 2)];

describe('toHaveEvents', () => {
  it('wants every event, in order', () => {
    expect(events).toHaveEvents(events[0], eventLike(MoneyDeposited), new MoneyDeposited('a', 2));
    expect(events).not.toHaveEvents(...events.toReversed());
    expect(() => expect(events).toHaveEvents(events[0], events[2])).toThrow(
      "  AccountOpened { accountId: 'a', name: 'Ann' }\n+ MoneyDeposited { accountId: 'b', amount: 1 }\n  Money",
    );
    expect(() => expect(events).not.toHaveEvents(...events)).toThrow('Expected other events than these');
  });

  it.each([
    [new Date(1), new Date(2)],
    [new Map([['a', 1]]), new Map([['a', 2]])],
    [new Set([1]), new Set([1, 2])],
    [Buffer.from('a'), Buffer.from('b')],
    [{ a: [1n] }, { a: [1] }],
    [{ a: 1 }, { a: 1, b: 2 }],
    [new Noted(1), { value: 1 }],
    [[], {}],
    [null, undefined],
    [NaN, 0],
  ])('tells %p from %p', (one, other) => {
    expect([new Noted(one)]).toHaveEvents(new Noted(one));
    expect([new Noted(one)]).not.toHaveEvents(new Noted(other));
    expect([new Noted(other)]).not.toHaveEvents(new Noted(one));
  });
});

describe('toContainEvents', () => {
  it('finds each an event of its own, even if a loose one comes first', () => {
    expect(events).toContainEvents(eventLike(MoneyDeposited), eventLike(MoneyDeposited, { accountId: 'b' }));
    expect(() => expect(events).toContainEvents(events[0], events[0])).toThrow('too few events');
  });

  it('matches partly at any depth', () => {
    const noted = [new Noted({ a: { b: 1, c: 2 }, list: [{ d: 3, e: 4 }] })];
    expect(noted).toContainEvents(
      eventLike(Noted, { value: { a: { b: expect.any(Number) }, list: [{ d: 3 }] } }),
    );
    expect(noted).not.toContainEvents(eventLike(Noted, { value: { a: { b: 2 } } }));
  });

  it('shows the nearest event first, or else what there is', () => {
    expect(() => expect(events).toContainEvents(new MoneyDeposited('a', 3))).toThrow(
      "The nearest (- expected, + actual):\n  MoneyDeposited {\n    accountId: 'a'\n-   amount: 3\n+   amount: 2\n  }",
    );
    expect(() =>
      expect(events).toContainEvents(eventLike(MoneyWithdrawn, { amount: expect.any(Number) })),
    ).toThrow(
      'No event matches MoneyWithdrawn like { amount: Any<Number> }.\n\nThere are only:\n  AccountOpened',
    );
  });

  it('negated, allows none of the events', () => {
    expect(() => expect(events).not.toContainEvents(eventLike(MoneyWithdrawn), events[0])).toThrow(
      'not expected:\n  AccountOpened',
    );
  });

  it('refuses a call that could not fail', () => {
    expect(() => expect(Promise.resolve(events)).not.toContainEvents(events[0])).toThrow('and got Promise');
    expect(() => (expect(events) as any).toContainEvents()).toThrow('could not fail');
  });
});

describe('toObserve', () => {
  it('knows the events of handlers, projections and aggregates', () => {
    expect(Mailer).toObserve(AccountOpened, MoneyDeposited);
    expect(new Mailer()).not.toObserve(MoneyWithdrawn);
    expect(Balances).toObserve(MoneyWithdrawn);
    expect(Account).toObserve(AccountOpened);
  });

  it('says what is observed instead', () => {
    expect(() => expect(Mailer).toObserve(AccountOpened, MoneyWithdrawn)).toThrow(
      'Mailer does not observe MoneyWithdrawn, only AccountOpened, MoneyDeposited.',
    );
    expect(() => expect(Mailer).not.toObserve(MoneyWithdrawn, AccountOpened)).toThrow(
      'Mailer observes AccountOpened.',
    );
    expect(() => expect(Noted).not.toObserve(AccountOpened)).toThrow(
      'needs a class with @EventsHandler or @On',
    );
  });
});

describe.each([
  ['one bus', []],
  ['a second bus', [CqrsModule.forRoot()]],
])('an application with %s', (_, imports) => {
  const clock = new TestClock('2020-01-01');
  let app: TestingModule;
  let recorder: EventRecorder;
  const open = (accountId: string, name = accountId) =>
    app.get(CommandBus).execute(OpenAccount.of({ accountId, name }));

  beforeAll(async () => {
    const library = EventSourcingModule.forRoot({ store: new InMemoryEventStore(), clock });
    app = await Test.createTestingModule({
      imports: [library, ...imports],
      providers: bank.providers,
    }).compile();
    await app.init();
  });
  beforeEach(() => void (recorder = recordEvents(app)));
  afterAll(() => app.close());

  it('has each committed event recorded once, with the time of the clock', async () => {
    clock.advance(1500);
    await open('a');
    await expect(open('b', 'a')).rejects.toMatchObject({ code: 'key-taken' });
    expect(recorder).toHaveEvents(new AccountOpened('a', 'a'));
    expect(envelopeOf(recorder.events[0])?.recordedAt).toEqual(new Date('2020-01-01T00:00:01.500Z'));
  });

  it('has nothing recorded from before a clear or after a stop', async () => {
    await open('c');
    recorder.clear();
    await open('d');
    recorder.stop();
    await open('e');
    expect(recorder).toHaveEvents(new AccountOpened('d', 'd'));
  });

  it('has its aggregates and the pages of its log matched', async () => {
    await app.get(Commands).transaction(async () => {
      const account = app.get(AggregateRepository).create(Account, 'f');
      account.open('f');
      expect(account).toHaveEvents(new AccountOpened('f', 'f'));
    });
    expect(await app.get(EventLog).read({ streamId: 'f' })).toHaveEvents(new AccountOpened('f', 'f'));
  });
});

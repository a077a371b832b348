import { expect, it } from '@jest/globals';
import { Inject, Injectable, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { AsyncContext, CommandBus, CommandHandler, EventsHandler } from '@nestjs/cqrs';
import { DomainCommand, Durable, Projection, RelayModule } from '../../../src/event-sourcing/index.js';
import { AccountOpened, Balance, Balances, bank, OpenAccountHandler } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { applications, openAccount } from './application.js';

const { start, typeorm, annals, sql } = applications();
const startWith = (...providers: any[]) =>
  start({ imports: [typeorm(), annals()], providers: [OpenAccountHandler, ...providers] });

it.each([
  ['a class', (type) => type],
  ['a token', (useClass) => ({ provide: 'subscriber', useClass })],
])('runs transient and request-scoped subscribers that are provided as %s', async (_, provider) => {
  const seen: string[] = [];
  const subscriber = (name: string, scope: Scope) => {
    @Durable({ name, retries: 0 })
    @Injectable({ scope })
    @EventsHandler(AccountOpened)
    class Greeter {
      constructor(@Inject('greeting') private readonly greeting: string) {}

      handle() {
        seen.push(`${this.greeting} ${name}`);
      }
    }
    return Greeter;
  };
  const greeting = { provide: 'greeting', useValue: 'hello' };
  const app = await startWith(
    greeting,
    provider(subscriber('transient', Scope.TRANSIENT)),
    subscriber('scoped', Scope.REQUEST),
  );
  await openAccount(app);
  await eventually(() => expect(seen.toSorted()).toEqual(['hello scoped', 'hello transient']));
});

it('does not start with a transient projection, which Nest never constructs', async () => {
  @Injectable({ scope: Scope.TRANSIENT })
  @Projection({ name: 'bank.transient', version: 1, entities: [Balance] })
  class Transient {}
  await expect(startWith(Transient)).rejects.toThrow(/Transient .*transient/);
});

it('takes a projection from a factory, with an alias', async () => {
  const app = await startWith(
    { provide: 'balances', useFactory: () => new Balances() },
    { provide: 'alias', useExisting: 'balances' },
  );
  await openAccount(app);
  expect(await sql('SELECT FROM bank.balances')).toHaveLength(1);
});

it('gives a request-scoped command handler its context', async () => {
  class Ask extends DomainCommand<unknown> {}
  @CommandHandler(Ask, { scope: Scope.REQUEST })
  class AskHandler {
    constructor(@Inject(REQUEST) private readonly request: AsyncContext) {}

    async execute() {
      return this.request;
    }
  }
  const context = new AsyncContext();
  expect(await (await startWith(AskHandler)).get(CommandBus).execute(Ask.of({}), context)).toBe(context);
});

it('does not start when EventSourcingModule is set up twice', async () => {
  await expect(start({ imports: [typeorm(), annals(), annals()] })).rejects.toThrow(/2 times/);
});

it('keeps two relays apart where Nest tells modules by a hash', async () => {
  const seen: string[] = [];
  const relay = (name: string) => {
    const target = { publish: async () => void seen.push(name) };
    return RelayModule.register({ name, source: '/bank', events: [AccountOpened], target });
  };
  const app = await start(
    { imports: [typeorm(), annals(), relay('one'), relay('two')], providers: bank.providers },
    { moduleIdGeneratorAlgorithm: 'deep-hash' },
  );
  await openAccount(app);
  await eventually(() => expect(seen.toSorted()).toEqual(['one', 'two']));
});

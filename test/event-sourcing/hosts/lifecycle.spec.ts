import { expect, it } from '@jest/globals';
import { Controller, Injectable, Post, Query } from '@nestjs/common';
import { EventsHandler } from '@nestjs/cqrs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Commands, EventLog, InMemoryEventStore } from '../../../src/event-sourcing/index.js';
import { AccountOpened, bank, DepositMoney, OpenAccount } from '../../support/bank.js';
import { applications, moduleOf, openAccount } from './application.js';

const { compile, start, typeorm, annals, sql } = applications();

it('takes commands in onApplicationBootstrap, however deep the module lies', async () => {
  @Injectable()
  class Seed {
    constructor(private readonly commands: Commands) {}

    onApplicationBootstrap() {
      return this.commands.execute(OpenAccount.of({ accountId: 'seed', name: 'Seed' }));
    }
  }
  const deep = moduleOf({ imports: [moduleOf({ imports: [moduleOf({ providers: [Seed] })] })] });
  await start({ imports: [typeorm(), annals(), deep], providers: bank.providers });
  expect(await sql('SELECT stream_id FROM annals.events')).toEqual([{ stream_id: 'seed' }]);
});

it.each(['before', 'after'])(
  'lets the handlers of a last request finish, with TypeOrmModule %s EventSourcingModule',
  async (place) => {
    @EventsHandler(AccountOpened)
    class Welcome {
      constructor(private readonly commands: Commands) {}

      async handle({ accountId }: AccountOpened) {
        await sleep(200);
        await this.commands.execute(DepositMoney.of({ accountId, amount: 5 }));
      }
    }
    const modules = [typeorm(), annals()];
    const app = await start({
      imports: place === 'before' ? modules : modules.reverse(),
      providers: [...bank.providers, Welcome],
    });
    // Where Nest closes its HTTP server, which waits for the requests under way.
    Object.assign(app, { dispose: () => openAccount(app) });
    await app.close();
    Object.assign(app, { close: () => undefined });
    expect(await sql('SELECT total FROM bank.balances')).toEqual([{ total: 5 }]);
  },
);

it('does not let a command join that of another application', async () => {
  const inMemory = () =>
    start({ imports: [annals({ store: new InMemoryEventStore() })], providers: bank.providers });
  const [a, b] = [await inMemory(), await inMemory()];
  const commands = a.get(Commands);
  await expect(commands.transaction(() => openAccount(b))).rejects.toMatchObject({
    code: 'foreign-unit-of-work',
  });
  await commands.transaction(() => commands.detached(() => openAccount(b)));
  const logs = await Promise.all([a, b].map((app) => app.get(EventLog).read({})));
  expect(logs.map(({ items }) => items.length)).toEqual([0, 1]);
});

it('gives a refusal its HTTP status in a host without a filter, and keeps a fault to itself', async () => {
  @Controller()
  class Counter {
    constructor(private readonly commands: Commands) {}

    @Post('deposit')
    deposit(@Query('amount') amount: string) {
      return this.commands.execute(DepositMoney.of({ accountId: 'absent', amount: Number(amount) }));
    }

    @Post('fault')
    fault() {
      return this.commands.entityManager();
    }
  }
  const host = await compile({
    imports: [typeorm(), annals()],
    providers: bank.providers,
    controllers: [Counter],
  });
  const app = host.createNestApplication({ logger: false });
  await app.listen(0, '127.0.0.1');
  try {
    const post = async (path) => (await fetch(`${await app.getUrl()}/${path}`, { method: 'POST' })).json();
    expect([await post('deposit?amount=-1'), await post('deposit?amount=1'), await post('fault')]).toEqual([
      { statusCode: 422, message: expect.stringContaining('amount must be a positive number') },
      { statusCode: 404, message: expect.stringContaining('absent') },
      { statusCode: 500, message: 'Internal server error' },
    ]);
  } finally {
    await app.close();
  }
});

import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CommandBus, CommandHandler, EventsHandler } from '@nestjs/cqrs';
import { TypeOrmModule } from '@nestjs/typeorm';
import { IsString } from 'class-validator';
import { randomBytes, randomUUID } from 'node:crypto';
import pg from 'pg';
import { Entity, PrimaryColumn } from 'typeorm';
import { ConsoleModule } from '../../../src/console/index.js';
import * as annals from '../../../src/event-sourcing/index.js';
import {
  Aggregate,
  AggregateRepository,
  DomainCommand,
  DomainEvent,
  Durable,
} from '../../../src/event-sourcing/index.js';
import {
  EventSourcedAggregate,
  On,
  Personal,
  Projection,
  Secret,
} from '../../../src/event-sourcing/index.js';
import { AccountOpened, bank, DepositMoney } from '../../support/bank.js';
import { Client } from '../../support/client.js';
import { createDatabase, query } from '../../support/database.js';

@DomainEvent('shop.Joined', {
  personal: ['email'],
  secret: ['pin'],
  version: 2,
  upcasters: {
    1: ({ code, plan }: any) => {
      if (!plan) throw new Error(`no plan for ${code}`);
      return { plan, email: null, pin: `v2:${code}` };
    },
  },
})
export class Joined {
  constructor(
    readonly plan: string,
    readonly email: string | null,
    readonly pin: string,
  ) {}
}

@Aggregate('shop.Member')
class Member extends EventSourcedAggregate {
  email?: string | null;
  greeting?: string;

  @On(Joined)
  protected joined({ email, pin }: Joined) {
    this.email = email;
    this.greeting = `Your PIN is ${pin}`;
  }
}

export class Join extends DomainCommand {
  @IsString() readonly memberId!: string;
  @IsString() @Personal({ subject: 'memberId' }) readonly email!: string;
  @IsString() @Secret({ subject: 'memberId' }) readonly pin!: string;
}

@CommandHandler(Join)
class JoinHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ memberId, email, pin }: Join) {
    this.aggregates.create(Member, memberId).apply(new Joined('gold', email, pin));
  }
}

/** What tests switch on and off. */
export const trouble: { refuse: boolean; replay?: (event: Joined) => unknown } = { refuse: true };

/** Pays a bonus into accounts whose name asks for it. */
@Durable({ name: 'shop.bonus', from: 'beginning', retries: 0, onFailure: 'park' })
@EventsHandler(AccountOpened)
class Bonus {
  constructor(private readonly bus: CommandBus) {}

  async handle({ accountId, name }: AccountOpened) {
    if (name.startsWith('broken') && trouble.refuse) throw new Error('The till is closed.');
    if (/^(bonus|broken)/.test(name)) await this.bus.execute(DepositMoney.of({ accountId, amount: 10 }));
  }
}

@Entity({ schema: 'shop', name: 'plans' })
class Plan {
  @PrimaryColumn('text') plan!: string;
}

@Projection({ name: 'shop.plans', version: 1, entities: [Plan] })
class Plans {
  @On(Joined)
  async joined(event: Joined, { rows }: annals.ProjectionContext) {
    await trouble.replay?.(event);
    rows.upsert(Plan, { plan: event.plan });
  }
}

@Entity({ schema: 'shop', name: 'tills' })
class Till {
  @PrimaryColumn('text') accountId!: string;
}

@Projection({ name: 'shop.tills', version: 1, entities: [Till], background: true })
class Tills {
  @On(AccountOpened)
  opened({ accountId }: AccountOpened, { rows }: annals.ProjectionContext) {
    rows.upsert(Till, { accountId });
  }
}

/** A host with the console open to the user `olga`, on a new database. */
export async function openShop() {
  const database = await createDatabase();
  const guard = {
    canActivate: (context) => Boolean((context.switchToHttp().getRequest().user = { id: 'olga' })),
  };
  const entities = [...bank.entities, Plan, Till];

  @Module({
    imports: [
      TypeOrmModule.forRoot({
        type: 'postgres',
        driver: pg,
        url: database.url,
        entities,
        migrations: [...annals.annalsMigrations],
      }),
      annals.EventSourcingModule.forRoot({ migrate: true, masterKey: randomBytes(32).toString('base64') }),
      ConsoleModule.register({ guard }),
    ],
    providers: [...bank.providers, JoinHandler, Bonus, Plans, Tills],
  })
  class Shop {}

  const nest = await NestFactory.create(Shop, { logger: false, abortOnError: false });
  await nest.listen(0, '127.0.0.1');
  const client = new Client(`${await nest.getUrl()}/console/api/`);
  return {
    nest,
    client,
    url: database.url,
    get: (path: string, parameters = {}) => client.ok('GET', `${path}?${new URLSearchParams(parameters)}`),
    act: (action: string, body: object) => client.post(action, body, { 'annals-console': '1' }),
    send: (command: DomainCommand<unknown>) => nest.get(CommandBus).execute(command),
    /** Stores a row as other code once did, and gives its id. */
    async store(row: object): Promise<string> {
      const id = randomUUID();
      const defaults = {
        id,
        recorded_at: new Date(),
        stream_id: id,
        stream_type: 'old',
        version: 1,
        schema_version: 1,
      };
      await query(
        database.url,
        `INSERT INTO annals.events SELECT * FROM jsonb_populate_record(NULL::annals.events,
           $1::jsonb || jsonb_build_object('position', nextval('annals.event_positions')))`,
        [{ ...defaults, data: {}, metadata: {}, ...row }],
      );
      return id;
    },
    async close() {
      await nest.close();
      await database.drop();
    },
  };
}

export type Shop = Awaited<ReturnType<typeof openShop>>;

import { afterAll, beforeAll } from '@jest/globals';
import { Module, UnauthorizedException } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CommandBus, CommandHandler, EventsHandler } from '@nestjs/cqrs';
import { TypeOrmModule } from '@nestjs/typeorm';
import { IsString } from 'class-validator';
import pg from 'pg';
import type { BrowserContextOptions } from 'playwright-core';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { ConsoleModule } from '../../../src/console/index.js';
import {
  Aggregate,
  AggregateRepository,
  annalsMigrations,
  DomainCommand,
  DomainEvent,
  Durable,
  EventSourcedAggregate,
  EventSourcingModule,
  On,
  Personal,
  Projection,
  Secret,
  withMetadata,
  type ProjectionContext,
} from '../../../src/event-sourcing/index.js';
import { bank, DepositMoney, MoneyDeposited } from '../../support/bank.js';
import { useBrowser } from '../../support/browser.js';
import { createDatabase, query } from '../../support/database.js';

@DomainEvent('club.Joined', { personal: ['email'], secret: ['pin'] })
class Joined {
  constructor(
    readonly email: string | null,
    readonly pin: string | null,
    readonly accountId: string,
  ) {}
}

@DomainEvent('club.Noted', { version: 2, upcasters: { 1: ({ text }: any) => ({ note: text }) } })
export class Noted {
  constructor(readonly note: unknown) {}
}

@Aggregate('club.Member')
class Member extends EventSourcedAggregate {
  email?: string | null;
  code?: string | null;

  join({ email, pin, accountId }: Join) {
    this.apply(new Joined(email, pin, accountId));
  }

  @On(Joined)
  protected joined({ email, pin }: Joined) {
    this.email = email;
    this.code = pin;
  }
}

export class Join extends DomainCommand {
  @IsString() readonly memberId!: string;
  @IsString() readonly accountId!: string;
  @IsString() @Personal({ subject: 'memberId' }) readonly email!: string;
  @IsString() @Secret() readonly pin!: string;
}

@CommandHandler(Join)
class JoinHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute(command: Join) {
    this.aggregates.create(Member, command.memberId).join(command);
  }
}

@Durable({ name: 'club.bonus', from: 'beginning' })
@EventsHandler(Joined)
class Bonus {
  constructor(private readonly bus: CommandBus) {}

  async handle({ accountId }: Joined) {
    await this.bus.execute(DepositMoney.of({ accountId, amount: 5 }));
  }
}

/** What the tests steer the host's subscribers and its projection with. */
export const levers = {
  refused: new Set<number>(),
  mailed: [] as number[],
  gate: undefined as Promise<void> | undefined,
};

@Durable({ name: 'bank.mail', from: 'beginning', retries: 0, onFailure: 'park' })
@EventsHandler(MoneyDeposited)
class Mail {
  handle({ amount }: MoneyDeposited) {
    if (levers.refused.has(amount)) throw new Error('The <b>mail server</b> said no');
    levers.mailed.push(amount);
  }
}

@Durable({ name: 'bank.ledger', from: 'beginning', retries: 0 })
@EventsHandler(MoneyDeposited)
class Ledger {
  handle({ amount }: MoneyDeposited) {
    if (amount === 666) throw new Error('The ledger is closed');
  }
}

@Entity({ schema: 'bank', name: 'deposits' })
class Deposits {
  @PrimaryColumn('text') accountId!: string;
  @Column('integer') last!: number;
}

@Projection({ name: 'bank.deposits', version: 1, entities: [Deposits] })
class LastDeposits {
  @On(MoneyDeposited)
  async deposited({ accountId, amount }: MoneyDeposited, { rows }: ProjectionContext) {
    await levers.gate;
    rows.upsert(Deposits, { accountId, last: amount });
  }
}

const guard = {
  canActivate(context) {
    const request = context.switchToHttp().getRequest();
    const id = /annals_session=(\w+)/.exec(request.headers.cookie ?? '')?.[1];
    if (!id) throw new UnauthorizedException();
    request.user = { id };
    return true;
  },
};

/** Where the host has its console: neither at the root nor at the default. */
export const PREFIX = '/back/office/annals';

/** One host and one browser for a spec file. The console is also mounted read-only, at /back/look. */
export function useConsole() {
  const openPage = useBrowser();
  let database, nest, origin;

  beforeAll(async () => {
    database = await createDatabase();
    const entities = [...bank.entities, Deposits];
    @Module({
      imports: [
        TypeOrmModule.forRoot({
          type: 'postgres',
          driver: pg,
          url: database.url,
          entities,
          migrations: [...annalsMigrations],
        }),
        EventSourcingModule.forRoot({ migrate: true }),
        ConsoleModule.register({ guard, path: 'office/annals', signInUrl: '/sign-in' }),
        ConsoleModule.register({ guard, path: 'look', readOnly: true }),
      ],
      providers: [...bank.providers, JoinHandler, Bonus, Mail, Ledger, LastDeposits],
    })
    class Host {}
    nest = await NestFactory.create(Host, { logger: false, abortOnError: false });
    await nest.setGlobalPrefix('back').listen(0, '127.0.0.1');
    origin = await nest.getUrl();
  });
  afterAll(async () => {
    await nest?.close();
    await database.drop();
  });

  const sql = (text: string, values?: unknown[]) => query(database.url, text, values);
  return {
    sql,
    get: <T>(type: new (...args: any[]) => T): T => nest.get(type),
    send: (command: DomainCommand<any>, userId = 'teller') =>
      withMetadata({ userId }, () => nest.get(CommandBus).execute(command)),
    /** Opens a screen as the user `operator`. */
    visit: (
      path: string,
      { prefix = PREFIX, ...options }: BrowserContextOptions & { prefix?: string } = {},
    ) => openPage(origin + prefix + path, { token: 'operator', ...options }),
    /** Stores a first event as another release might have, and gives its position. */
    async store(
      streamId: string,
      type: string,
      data: object | string,
      { schemaVersion = 1, at = new Date() } = {},
    ) {
      const [{ position }] = await sql(
        `INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
         VALUES ($1, gen_random_uuid(), 1, $2, $3, 'club.Board', $4, $5, '{}') RETURNING position`,
        [at, schemaVersion, streamId, type, data],
      );
      return Number(position);
    },
  };
}

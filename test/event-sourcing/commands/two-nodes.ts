import { afterAll, beforeAll } from '@jest/globals';
import { CommandBus, CommandHandler } from '@nestjs/cqrs';
import { IsString } from 'class-validator';
import { randomUUID } from 'node:crypto';
import { Column, DataSource, Entity, PrimaryColumn } from 'typeorm';
import {
  AggregateRepository,
  CommandLog,
  Commands,
  DomainCommand,
  EventLog,
  type TransactionOptions,
} from '../../../src/event-sourcing/index.js';
import { Account, bank, DepositMoney, OpenAccount } from '../../support/bank.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { startHost, type Host, type HostOptions } from '../../support/host.js';

/** An ordinary entity of the host. */
@Entity()
export class Note {
  @PrimaryColumn('text') id!: string;
  @Column('text', { default: '' }) text!: string;
}

const scripts = new Map<string, () => unknown>();

/** A command whose handler is written in the test that sends it. */
export class Scripted extends DomainCommand<any> {
  @IsString() readonly script!: string;
}

@CommandHandler(Scripted)
class ScriptedHandler {
  async execute({ script }: Scripted) {
    return scripts.get(script)!();
  }
}

export function scripted(handler: () => unknown) {
  const script = randomUUID();
  scripts.set(script, handler);
  return Scripted.of({ script });
}

export class Node {
  host!: Host;
  bus!: CommandBus;
  commands!: Commands;
  aggregates!: AggregateRepository;
  events!: EventLog;
  log!: CommandLog;
  dataSource!: DataSource;

  async start(url: string, { providers = [], ...rest }: HostOptions = {}) {
    this.host = await startHost(url, {
      ...rest,
      providers: [...bank.providers, ScriptedHandler, ...providers],
      entities: [...bank.entities, Note],
    });
    this.bus = this.host.get(CommandBus);
    this.commands = this.host.get(Commands);
    this.aggregates = this.host.get(AggregateRepository);
    this.events = this.host.get(EventLog);
    this.log = this.host.get(CommandLog);
    this.dataSource = this.host.get(DataSource);
    return this;
  }

  run(handler: () => unknown, options?: TransactionOptions) {
    return this.commands.execute(scripted(handler), options);
  }

  /** Opens an account, which this node then has in its cache. */
  async open(balance = 0) {
    const accountId = randomUUID();
    await this.bus.execute(OpenAccount.of({ accountId, name: accountId }));
    if (balance > 0) await this.deposit(accountId, balance);
    return accountId;
  }

  deposit(accountId: string, amount: number, options?: TransactionOptions) {
    return this.commands.execute(DepositMoney.of({ accountId, amount }), options);
  }

  load(id: string) {
    return this.aggregates.load(Account, id);
  }

  /** By a replay of the stream. */
  async balance(id: string) {
    return (await this.load(id)).balance;
  }

  async history(streamId: string) {
    return (await this.events.read({ streamId })).items;
  }
}

/** Two nodes on one database, for the tests of one file. */
export function twoNodes(first: HostOptions = {}, second = first) {
  const [a, b] = [new Node(), new Node()];
  let database: TestDatabase;
  const sql = (text: string, ...values: unknown[]) => query(database.url, text, values);
  beforeAll(async () => {
    database = await createDatabase();
    await sql(`CREATE TABLE note (id text PRIMARY KEY, text text NOT NULL DEFAULT '')`);
    await a.start(database.url, first);
    await b.start(database.url, second);
  });
  afterAll(async () => {
    await Promise.all([a.host?.close(), b.host?.close()]);
    await database.drop();
  });
  const hasNote = async (id: string) => (await sql('SELECT FROM note WHERE id = $1', id)).length > 0;
  return { a, b, sql, hasNote, url: () => database.url };
}

/** A promise that the test resolves. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

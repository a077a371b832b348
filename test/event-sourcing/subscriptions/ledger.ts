import { CommandBus, EventsHandler } from '@nestjs/cqrs';
import {
  Commands,
  Durable,
  envelopeOf,
  EventLog,
  Subscriptions,
  type EventEnvelope,
  type SubscriberOptions,
} from '../../../src/event-sourcing/index.js';
import { MoneyDeposited } from '../../support/bank.js';
import { createDatabase, query } from '../../support/database.js';
import { startHost, type Host, type HostOptions } from '../../support/host.js';

export interface Hooks {
  before?(event: EventEnvelope<MoneyDeposited>, bus: CommandBus): unknown;
  after?(event: EventEnvelope<MoneyDeposited>): unknown;
}

/** A subscriber that writes one row for each deposit. The table has no key, so a repeat would show. */
export function ledger(options: Partial<SubscriberOptions> = {}, hooks: Hooks = {}) {
  const { name = 'ledger' } = options;

  @Durable({ from: 'beginning', backoffMs: 1, ...options, name })
  @EventsHandler(MoneyDeposited)
  class Ledger {
    constructor(
      private readonly commands: Commands,
      private readonly bus: CommandBus,
    ) {}

    async handle(event: MoneyDeposited) {
      const envelope = envelopeOf(event)!;
      await hooks.before?.(envelope, this.bus);
      const manager = await this.commands.entityManager();
      await manager.query('INSERT INTO ledger (name, account, amount, pid) VALUES ($1, $2, $3, $4)', [
        name,
        event.accountId,
        event.amount,
        process.pid,
      ]);
      await hooks.after?.(envelope);
    }
  }
  return Ledger;
}

export function deposit(host: Host, accountId: string, ...amounts: number[]) {
  const events = amounts.map((amount) => new MoneyDeposited(accountId, amount));
  return host.get(EventLog).append({ type: 'till', id: accountId }, ...events);
}

/** A database with the ledger's table, and the nodes that are started on it. */
export async function openBooks() {
  const database = await createDatabase();
  const sql = (text: string, values?: unknown[]) => query(database.url, text, values);
  await sql('CREATE TABLE ledger (id serial, name text, account text, amount int, pid int)');
  const hosts = new Set<Host>();
  const stop = async (host: Host) => void (hosts.delete(host) && (await host.close()));
  return {
    url: database.url,
    sql,
    stop,
    async start(providers: any[], { options, ...rest }: HostOptions = {}, url = database.url) {
      const host = await startHost(url, { providers, options, ...rest });
      host.useLogger(false);
      hosts.add(host);
      return Object.assign(host, { subscriptions: host.get(Subscriptions) });
    },
    amounts: async (name = 'ledger') =>
      (await sql('SELECT amount FROM ledger WHERE name = $1 ORDER BY id', [name])).map(
        ({ amount }) => amount,
      ),
    async close() {
      await Promise.all([...hosts].map(stop));
      await database.drop();
    },
  };
}

export type Books = Awaited<ReturnType<typeof openBooks>>;
export const PATIENT = { timeoutMs: 30_000 };
export const range = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

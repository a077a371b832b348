import { afterEach, beforeEach } from '@jest/globals';
import { EventsHandler } from '@nestjs/cqrs';
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { Commands, Durable } from '../../../src/event-sourcing/index.js';
import { AccountOpened, bank, OpenAccount } from '../../support/bank.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { startHost, type Host, type HostOptions } from '../../support/host.js';

export const greeted: string[] = [];

@Durable({ name: 'greeter' })
@EventsHandler(AccountOpened)
class Greeter {
  handle({ accountId }: AccountOpened) {
    greeted.push(accountId);
  }
}

export const open = (host: Host, accountId: string) =>
  host.get(Commands).execute(OpenAccount.of({ accountId, name: accountId }));

/** A new database for each test, on which it starts banks with the settings that it is about. */
export function hostsPerTest() {
  let database: TestDatabase;
  const closers: (() => Promise<unknown>)[] = [];
  const roles: string[] = [];
  const sql = (text: string, values?: unknown[]) => query(database.url, text, values);

  beforeEach(async () => {
    database = await createDatabase();
    greeted.length = 0;
  });

  afterEach(async () => {
    for (const close of closers.splice(0).reverse()) await close();
    await database.drop();
    for (const role of roles.splice(0)) await query(process.env.TEST_DATABASE_URL!, `DROP ROLE ${role}`);
  });

  return {
    sql,
    url: () => database.url,
    name: () => new URL(database.url).pathname.slice(1),

    async start(options: HostOptions = {}, url = database.url) {
      const host = await startHost(url, { ...bank, providers: [...bank.providers, Greeter], ...options });
      host.useLogger(false);
      let closed: Promise<void> | undefined;
      const close = () => (closed ??= host.close());
      closers.push(close);
      return { host, close };
    },

    /** A connection of the test's own. */
    async connect() {
      const client = new pg.Client(database.url);
      await client.connect();
      closers.push(() => client.end());
      return client;
    },

    /** A role that may sign in, and has no other right. */
    async role(attributes = '') {
      const url = new URL(database.url);
      [url.username, url.password] = [`role_${randomUUID().slice(0, 8)}`, randomUUID()];
      await sql(`CREATE ROLE ${url.username} LOGIN PASSWORD '${url.password}' ${attributes}`);
      roles.push(url.username);
      return { name: url.username, url: url.href };
    },
  };
}

import { afterAll, beforeAll } from '@jest/globals';
import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource } from 'typeorm';
import { Commands, EventLog, type EventFilter } from '../../../src/event-sourcing/index.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { startHost, type Host, type HostOptions } from '../../support/host.js';

/** Two nodes that start together on an empty database, for all the tests of a file. */
export function twoNodes(options: HostOptions = {}) {
  let database: TestDatabase;
  let hosts: Host[] = [];

  beforeAll(async () => {
    database = await createDatabase();
    hosts = await Promise.all([0, 1].map(() => startHost(database.url, options)));
  });

  afterAll(async () => {
    for (const host of hosts) await host.close();
    await database.drop();
  });

  const host = (node = 0) => hosts[node % 2];
  const log = (node = 0) => host(node).get(EventLog);
  const commands = (node = 0) => host(node).get(Commands);
  const dataSource = (node = 0) => host(node).get(DataSource);
  const append = (id: string, ...events: object[]) => log().append({ type: 'note', id }, ...events);

  return {
    host,
    log,
    commands,
    dataSource,
    append,
    url: () => database.url,
    sql: (text: string, values?: unknown[]) => query(database.url, text, values),

    async all(filter: EventFilter = {}, backwards = false) {
      const events = [];
      for await (const event of log(1).iterate(filter, { backwards })) events.push(event);
      return events;
    },

    /** Runs the work in a transaction that stays open until the test ends it. */
    async hold(work: () => Promise<unknown>) {
      const runner = dataSource().createQueryRunner();
      await runner.startTransaction();
      await commands().transaction(work, { join: runner.manager });
      return {
        commit: () => runner.commitTransaction().finally(() => runner.release()),
        rollBack: () => runner.rollbackTransaction().finally(() => runner.release()),
      };
    },
  };
}

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** Shuffles the order of concurrent work, the same way in each run. */
export const jitter = (index: number) => sleep((index * 7) % 13);

import { afterAll, beforeAll, beforeEach, describe, it } from '@jest/globals';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { annalsMigrations, PostgresEventStore } from '../../../src/event-sourcing/index.js';
import { eventStoreContract } from '../../../src/event-sourcing/testing/index.js';
import { createDatabase, type TestDatabase } from '../../support/database.js';

let database: TestDatabase;
let sources: DataSource[];

beforeAll(async () => {
  database = await createDatabase();
  const options = {
    type: 'postgres' as const,
    driver: pg,
    url: database.url,
    migrations: [...annalsMigrations],
  };
  sources = await Promise.all([0, 1].map(() => new DataSource(options).initialize()));
});

// Events cannot be deleted, so an empty store takes a new schema.
beforeEach(async () => {
  await sources[0].query('DROP SCHEMA IF EXISTS annals CASCADE; DROP TABLE IF EXISTS migrations');
  await sources[0].runMigrations();
});

afterAll(async () => {
  for (const source of sources) await source.destroy();
  await database.drop();
});

describe.each([true, false])('with preparedStatements %p', (preparedStatements) => {
  const open = (node: number) => new PostgresEventStore(sources[node], { preparedStatements });
  for (const { name, check } of eventStoreContract) it(name, () => check(open(0), open(1)));
});

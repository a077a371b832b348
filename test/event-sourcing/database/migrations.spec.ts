import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { DataSource, type QueryRunner } from 'typeorm';
import { annalsMigrations, EventLog } from '../../../src/event-sourcing/index.js';
import { bank } from '../../support/bank.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { startHost } from '../../support/host.js';
import { times } from '../store/nodes.js';
import { Noted } from '../store/notes.js';

let database: TestDatabase;
beforeEach(async () => void (database = await createDatabase()));
afterEach(() => database.drop());

const hasSchema = async () =>
  (await query(database.url, `SELECT FROM pg_namespace WHERE nspname = 'annals'`)).length > 0;

function withMigration(sql: string) {
  class Own1800000000000 {
    up = (runner: QueryRunner) => runner.query(sql);
  }
  return { migrations: [...annalsMigrations, Own1800000000000] };
}

it('migrates once when several nodes start on an empty database, each with one connection', async () => {
  const typeorm = { ...withMigration('CREATE TABLE own AS SELECT pg_sleep(0.2)::text'), poolSize: 1 };
  const hosts = await Promise.all(times(5, () => startHost(database.url, { ...bank, typeorm })));
  for (const host of hosts) await host.close();
  expect(await query(database.url, 'SELECT FROM migrations')).toHaveLength(annalsMigrations.length + 1);
  expect(await query(database.url, 'SELECT name FROM annals.projections')).toEqual([
    { name: 'bank.balances' },
  ]);
});

it('leaves nothing behind when a migration fails', async () => {
  await expect(startHost(database.url, { typeorm: withMigration('SELECT 1 / 0') })).rejects.toThrow(/zero/);
  expect(await hasSchema()).toBe(false);
});

it('says what to do when the migrations have not run, or are not listed', async () => {
  await expect(startHost(database.url, { options: { migrate: false } })).rejects.toThrow(/migrate: true/);
  await expect(startHost(database.url, { typeorm: { migrations: [] } })).rejects.toThrow(/annalsMigrations/);
});

it('runs and reverts through TypeORM, but not over events', async () => {
  const host = await startHost(database.url, {
    options: { migrate: false },
    typeorm: { migrationsRun: true },
  });
  const dataSource = host.get(DataSource);
  const revert = async () => {
    for (let left = annalsMigrations.length; left > 0; left--) await dataSource.undoLastMigration();
  };
  try {
    await revert();
    expect(await hasSchema()).toBe(false);
    await dataSource.runMigrations();
    await host.get(EventLog).append({ type: 'note', id: 'a' }, new Noted(1));
    await expect(revert()).rejects.toThrow(/holds events/);
  } finally {
    await host.close();
  }
});

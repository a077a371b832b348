import { expect, it } from '@jest/globals';
import { getDataSourceToken, TypeOrmModule } from '@nestjs/typeorm';
import { DataSource, DefaultNamingStrategy } from 'typeorm';
import { dataSourceOf } from '../../../src/cli/data-source-of.js';
import { migrationStatus, revertMigration } from '../../../src/cli/migration-history.js';
import { annalsMigrations, EventSourcingModule } from '../../../src/event-sourcing/index.js';
import { PostgresEventStore } from '../../../src/event-sourcing/index.js';
import { Balance, bank } from '../../support/bank.js';
import { itWith } from '../../support/installed.js';
import { startPgBouncer } from '../subscriptions/pgbouncer.js';
import { applications, moduleOf, openAccount } from './application.js';

const { start, connection, typeorm, annals, sql } = applications();
const startWith = (more: object) => start({ imports: [typeorm(more), annals()], providers: bank.providers });

class Shouting extends DefaultNamingStrategy {
  override columnName(property: string, given: string) {
    return (given ?? property).toUpperCase();
  }
}

it.each([
  ['a naming strategy and a prefix', () => ({ namingStrategy: new Shouting(), entityPrefix: 'app_' })],
  ['a schema', () => ({ schema: 'app' })],
  ['synchronize', () => ({ synchronize: true })],
  ['replication', ({ url }) => ({ url: undefined, replication: { master: { url }, slaves: [{ url }] } })],
])('works and starts again with %s, and leaves TypeORM nothing to generate', async (_, settings) => {
  await sql('CREATE SCHEMA app');
  await openAccount(await startWith(settings(connection())));
  const dataSource = (await startWith(settings(connection()))).get(DataSource);
  expect(await dataSource.getRepository(Balance).count()).toBe(1);
  expect((await dataSource.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
});

it('replaces the empty table that a generated migration made for a read model', async () => {
  await sql('CREATE SCHEMA bank; CREATE TABLE bank.balances ("accountId" text PRIMARY KEY, total int)');
  await openAccount(await startWith({}));
  await expect(sql('DELETE FROM bank.balances')).rejects.toThrow('read model');
});

class Notes1800000000000 {
  up = (runner) => runner.query('CREATE TABLE notes AS SELECT pg_sleep(0.3)::text AS text');
}

class Index1800000000001 {
  transaction = false;
  up = (runner) => runner.query('CREATE INDEX CONCURRENTLY notes_text ON notes (text)');
  down = (runner) => runner.query('DROP INDEX CONCURRENTLY notes_text');
}

const migrations = [...annalsMigrations, Notes1800000000000, Index1800000000001];

it.each(['each', 'none'])('migrates once for several nodes in the transaction mode %s', async (mode) => {
  const settings = { migrations, migrationsTransactionMode: mode, poolSize: 1 };
  await Promise.all([1, 2, 3].map(() => startWith(settings)));
  expect(await sql('SELECT FROM migrations')).toHaveLength(migrations.length);
  expect(await sql(`SELECT FROM pg_index WHERE indrelid = 'notes'::regclass AND indisvalid`)).toHaveLength(1);
});

itWith('pgbouncer')('starts behind a pooler in the mode each, but only once migrated', async () => {
  const pooler = await startPgBouncer(connection().url);
  try {
    const settings = { migrations, migrationsTransactionMode: 'each' };
    await expect(startWith({ ...settings, url: pooler.url })).rejects.toThrow('direct connection');
    await startWith(settings);
    await (await startWith({ ...settings, url: pooler.url })).close();
  } finally {
    await pooler.stop();
  }
});

it('reverts outside a transaction in the mode none', async () => {
  const dataSource = (await startWith({ migrations, migrationsTransactionMode: 'none' })).get(DataSource);
  expect(await revertMigration(dataSource)).toBe('Index1800000000001');
  expect((await migrationStatus(dataSource)).pending).toEqual(['Index1800000000001']);
});

it('says what dropSchema has left behind', async () => {
  await (await startWith({ dropSchema: true })).close();
  await expect(startWith({ dropSchema: true })).rejects.toThrow(/dropSchema/);
});

it('says so when the data source is not connected', async () => {
  await expect(startWith({ manualInitialization: true })).rejects.toThrow(/initialize\(\)/);
});

it.each([
  ['dataSource', (dataSource) => ({ dataSource })],
  ['store', (dataSource) => ({ store: new PostgresEventStore(dataSource) })],
])('finds a named data source that is given as %s, also from the command line', async (_, options) => {
  const host = () => ({
    imports: [
      typeorm({ entities: [], migrations: [] }),
      typeorm({ name: 'events', applicationName: 'events' }),
      EventSourcingModule.forRootAsync({
        inject: [getDataSourceToken('events')],
        useFactory: (dataSource) => ({ migrate: true, ...options(dataSource) }),
      }),
    ],
    providers: bank.providers,
  });
  const app = await start(host());
  await openAccount(app);
  await app.close();
  const found = await dataSourceOf(moduleOf(host()));
  await found.destroy();
  expect(found.options.applicationName).toBe('events');
});

it('takes frozen options on the command line, unless connecting would migrate', async () => {
  const find = (more = {}) =>
    dataSourceOf(moduleOf({ imports: [TypeOrmModule.forRoot(Object.freeze(connection(more))), annals()] }));
  await (await find()).destroy();
  await expect(find({ migrationsRun: true })).rejects.toThrow('migrationsRun cannot be held back');
});

import type { DataSource, QueryRunner } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { annalsMigrations } from './annals-migrations.js';
import { whileMigrating, withExecutor } from './migration-lock.js';
import { assertSequencesAhead } from './requirements.js';

const STORE = `SELECT WHERE to_regproc('annals.refuse_change') IS NOT NULL`;

/** Runs the data source's pending migrations, once, however many nodes try. */
export async function migrate(dataSource: DataSource): Promise<string[]> {
  assertListed(dataSource);
  const pending = await withExecutor(dataSource, async (executor, runner) => {
    const names = (await executor.getPendingMigrations()).map(({ name }) => name);
    if (names.includes(ownNames()[0]!)) await assertNoStore(runner);
    return names;
  });
  const executed =
    pending.length > 0
      ? await whileMigrating(dataSource, (executor) => executor.executePendingMigrations())
      : [];
  await assertSequencesAhead(dataSource);
  return executed.map(({ name }) => name);
}

export async function assertMigrated(dataSource: DataSource): Promise<void> {
  const executed = await withExecutor(dataSource, (executor) => executor.getExecutedMigrations());
  const missing = ownNames().filter((own) => !executed.some(({ name }) => name === own));
  if (missing.length === 0) return assertSequencesAhead(dataSource);
  throw new UsageError(
    'not-migrated',
    `The database lacks ${missing.join(', ')}. Add ...annalsMigrations to TypeORM's migrations and run ` +
      'them, or pass migrate: true to EventSourcingModule.',
  );
}

/** TypeORM would run our migrations again, and fail on the first table with no word of why. */
async function assertNoStore(runner: QueryRunner): Promise<void> {
  if (((await runner.query(STORE)) as unknown[]).length === 0) return;
  throw new UsageError(
    'not-migrated',
    "The schema annals is there, but TypeORM's table of migrations does not list it. Its schema or " +
      'migrationsTableName has changed, or dropSchema is on, which does not drop annals: use a new database instead.',
  );
}

function assertListed({ migrations }: DataSource): void {
  if (ownNames().every((own) => migrations.some(({ name }) => name === own))) return;
  throw new UsageError('not-migrated', "Add ...annalsMigrations to the migrations in TypeORM's options.");
}

function ownNames(): (string | undefined)[] {
  return annalsMigrations.map((Migration) => new Migration().name);
}

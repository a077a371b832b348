import { MigrationExecutor, type DataSource, type QueryRunner } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { sendUnhurried } from '../database/consistent-view.js';
import { Database } from '../database/database.js';
import { lockOnSpace, LockSpace, takeLocks } from '../database/locks.js';
import { annalsMigrations } from './annals-migrations.js';
import { assertSequencesAhead, assertSupported } from './requirements.js';
import { restoreDefaultSchema } from './search-path.js';

/** Runs the data source's pending migrations in one transaction, once, however many nodes try. */
export async function migrate(dataSource: DataSource): Promise<string[]> {
  assertListed(dataSource);
  const executed = await withExecutor(dataSource, (executor) => executor.executePendingMigrations());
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

/** Waits for a node that is migrating. */
async function withExecutor<T>(
  dataSource: DataSource,
  work: (executor: MigrationExecutor) => Promise<T>,
): Promise<T> {
  const database = new Database(dataSource, false);
  await assertSupported(dataSource);
  return database.transaction(async (transaction) => {
    const runner = transaction.manager.queryRunner as QueryRunner;
    await sendUnhurried(transaction, takeLocks([lockOnSpace(LockSpace.setUp)]));
    await restoreDefaultSchema(runner);
    return work(new MigrationExecutor(dataSource, runner));
  });
}

function assertListed({ migrations }: DataSource): void {
  if (ownNames().every((own) => migrations.some(({ name }) => name === own))) return;
  throw new UsageError('not-migrated', "Add ...annalsMigrations to the migrations in TypeORM's options.");
}

function ownNames(): (string | undefined)[] {
  return annalsMigrations.map((Migration) => new Migration().name);
}

import { MigrationExecutor, type DataSource } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { Database } from '../database/database.js';
import { lockOnSpace, LockSpace, takeLocks } from '../database/locks.js';
import { annalsMigrations } from './annals-migrations.js';

/** Runs the data source's pending migrations in one transaction, once, however many nodes try. */
export async function migrate(dataSource: DataSource): Promise<string[]> {
  assertListed(dataSource);
  return new Database(dataSource, false).transaction(async (transaction) => {
    await transaction.send([takeLocks([lockOnSpace(LockSpace.setUp)])]);
    const executor = new MigrationExecutor(dataSource, transaction.manager.queryRunner);
    return (await executor.executePendingMigrations()).map(({ name }) => name);
  });
}

export async function assertMigrated(dataSource: DataSource): Promise<void> {
  const runner = dataSource.createQueryRunner('master');
  try {
    const executed = await new MigrationExecutor(dataSource, runner).getExecutedMigrations();
    const missing = ownNames().filter((own) => !executed.some(({ name }) => name === own));
    if (missing.length === 0) return;
    throw new UsageError(
      'not-migrated',
      `The database lacks ${missing.join(', ')}. Add ...annalsMigrations to TypeORM's migrations and run ` +
        'them, or pass migrate: true to EventSourcingModule.',
    );
  } finally {
    await runner.release();
  }
}

function assertListed({ migrations }: DataSource): void {
  if (ownNames().every((own) => migrations.some(({ name }) => name === own))) return;
  throw new UsageError('not-migrated', "Add ...annalsMigrations to the migrations in TypeORM's options.");
}

function ownNames(): (string | undefined)[] {
  return annalsMigrations.map((Migration) => new Migration().name);
}

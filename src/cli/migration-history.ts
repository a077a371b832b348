import type { DataSource } from 'typeorm';
import { whileMigrating, withExecutor } from '../event-sourcing/migrations/migration-lock.js';

/** The names of the migrations that have run and of those that have not, each oldest first. */
export function migrationStatus(dataSource: DataSource): Promise<{ applied: string[]; pending: string[] }> {
  return withExecutor(dataSource, async (executor) => ({
    applied: (await executor.getExecutedMigrations()).map(({ name }) => name).reverse(),
    pending: (await executor.getPendingMigrations()).map(({ name }) => name),
  }));
}

/** Takes back the migration that ran last and gives its name, or null if none has run. */
export function revertMigration(dataSource: DataSource): Promise<string | null> {
  return whileMigrating(dataSource, async (executor) => {
    const last = (await executor.getExecutedMigrations()).at(0);
    if (last) await executor.undoLastMigration();
    return last?.name ?? null;
  });
}

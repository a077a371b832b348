import { MigrationExecutor, type DataSource } from 'typeorm';
import { Database } from '../event-sourcing/database/database.js';
import { lockOnSpace, LockSpace, takeLocks } from '../event-sourcing/database/locks.js';

/** The names of the migrations that have run and of those that have not, each oldest first. */
export function migrationStatus(dataSource: DataSource): Promise<{ applied: string[]; pending: string[] }> {
  return exclusively(dataSource, async (executor) => ({
    applied: (await executor.getExecutedMigrations()).map(({ name }) => name).reverse(),
    pending: (await executor.getPendingMigrations()).map(({ name }) => name),
  }));
}

/** Takes back the migration that ran last and gives its name, or null if none has run. */
export function revertMigration(dataSource: DataSource): Promise<string | null> {
  return exclusively(dataSource, async (executor) => {
    const last = (await executor.getExecutedMigrations()).at(0);
    if (last) await executor.undoLastMigration();
    return last?.name ?? null;
  });
}

/** Under the lock that a starting node migrates with. */
function exclusively<T>(
  dataSource: DataSource,
  work: (executor: MigrationExecutor) => Promise<T>,
): Promise<T> {
  return new Database(dataSource, false).transaction(async (transaction) => {
    await transaction.send([takeLocks([lockOnSpace(LockSpace.setUp)])]);
    return work(new MigrationExecutor(dataSource, transaction.manager.queryRunner));
  });
}

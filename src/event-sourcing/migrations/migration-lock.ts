import { setTimeout as sleep } from 'node:timers/promises';
import type { ClientBase } from 'pg';
import { MigrationExecutor, type DataSource, type QueryRunner } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { sendUnhurried } from '../database/consistent-view.js';
import { Database } from '../database/database.js';
import { isDirect } from '../database/is-direct.js';
import { lockOnSpace, LockSpace, takeLocks, tryLocks } from '../database/locks.js';
import { assertSupported } from './requirements.js';
import { restoreDefaultSchema } from './search-path.js';

type Work<T> = (executor: MigrationExecutor, runner: QueryRunner) => Promise<T>;

const SET_UP = [lockOnSpace(LockSpace.setUp)];
const POLL_MS = 100;

/** Runs the work in one transaction, once no other node is migrating. */
export async function withExecutor<T>(dataSource: DataSource, work: Work<T>): Promise<T> {
  const database = new Database(dataSource, false);
  await assertSupported(dataSource);
  for (;;) {
    const done = await database.transaction(async (transaction) => {
      // CREATE INDEX CONCURRENTLY waits for all older transactions, so none of those may wait for it.
      if (inOneTransaction(dataSource)) await sendUnhurried(transaction, takeLocks(SET_UP));
      else if ((await transaction.send([tryLocks(SET_UP)]))[0][0][0] !== 't') return undefined;
      const runner = transaction.manager.queryRunner as QueryRunner;
      await restoreDefaultSchema(runner);
      return { value: await work(new MigrationExecutor(dataSource, runner), runner) };
    });
    if (done) return done.value;
    await sleep(POLL_MS);
  }
}

/** The same for work that runs or reverts migrations, in the transactions of `migrationsTransactionMode`. */
export function whileMigrating<T>(dataSource: DataSource, work: Work<T>): Promise<T> {
  return (inOneTransaction(dataSource) ? withExecutor : inSession)(dataSource, work);
}

function inOneTransaction({ options }: DataSource): boolean {
  return (options.migrationsTransactionMode ?? 'all') === 'all';
}

async function inSession<T>(dataSource: DataSource, work: Work<T>): Promise<T> {
  const mode = dataSource.options.migrationsTransactionMode;
  const runner = dataSource.createQueryRunner('master');
  const call = async (name: string): Promise<boolean> =>
    ((await runner.query(`SELECT WHERE ${name}(${LockSpace.setUp}, 0)`)) as unknown[]).length > 0;
  try {
    if (!(await isDirect((await runner.connect()) as ClientBase))) {
      throw new UsageError(
        'not-migrated',
        `With migrationsTransactionMode '${mode}', migrate over a direct connection: a pooler would not keep the lock.`,
      );
    }
    while (!(await call('pg_try_advisory_lock'))) await sleep(POLL_MS);
    try {
      await restoreDefaultSchema(runner);
      return await work(
        Object.assign(new MigrationExecutor(dataSource, runner), { transaction: mode }),
        runner,
      );
    } finally {
      // This fails only when the connection is lost, and the lock with it.
      await call('pg_advisory_unlock').catch(() => undefined);
    }
  } finally {
    await runner.release();
  }
}

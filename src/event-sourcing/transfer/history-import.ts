import { Injectable, Optional } from '@nestjs/common';
import { AnnalsError, UsageError } from '../annals-error.js';
import { UNHURRIED } from '../database/consistent-view.js';
import { Database } from '../database/database.js';
import { lockOnSpace, LockSpace, takeLocks } from '../database/locks.js';
import type { Transaction } from '../database/transaction.js';
import { KeyRotation } from '../privacy/key-rotation.js';
import { ProjectionSetup } from '../projections/projection-setup.js';
import { SubscriberRegistry } from '../subscriptions/subscriber-registry.js';
import { SubscriptionTable } from '../subscriptions/subscription-table.js';
import type { Counts, TransferOptions } from './export-format.js';
import { EXPORTED_TABLES } from './exported-tables.js';
import { batchesOf, insertRows } from './insert-rows.js';
import { readExport } from './read-export.js';
import { tableColumns } from './table-columns.js';

const TABLES = EXPORTED_TABLES.map(({ name }) => `annals.${name}`);
const MUST_BE_EMPTY = TABLES.filter((_, index) => !EXPORTED_TABLES[index].replaces);

/** Restores an export into an empty store, and builds the read models from it, in one transaction. */
@Injectable()
export class HistoryImport {
  constructor(
    private readonly projections: ProjectionSetup,
    private readonly keys: KeyRotation,
    private readonly subscribers: SubscriberRegistry,
    private readonly subscriptions: SubscriptionTable,
    @Optional() private readonly database?: Database,
  ) {}

  async run(bytes: AsyncIterable<Uint8Array>, options: TransferOptions = {}): Promise<Counts> {
    if (!this.database) throw new UsageError('not-postgres', 'An import needs a store on PostgreSQL.');
    return this.database.transaction(async (transaction) => {
      // Before the locks too, so that a mistaken import never holds up a store that is in use.
      await assertEmpty(transaction);
      await transaction.send([
        UNHURRIED,
        // Every writer shares the lock of erasure, and takes it before it checks anything.
        takeLocks([lockOnSpace(LockSpace.setUp), lockOnSpace(LockSpace.erasure)]),
        { text: `LOCK TABLE ${TABLES.join()} IN EXCLUSIVE MODE` },
      ]);
      await assertEmpty(transaction);
      const declared = await subscriberNames(transaction);
      for (const { name, replaces } of EXPORTED_TABLES)
        if (replaces) await transaction.query(`DELETE FROM annals.${name}`);

      const counts: Counts = Object.fromEntries(EXPORTED_TABLES.map(({ name }) => [name, 0]));
      for await (const rows of batchesOf(readExport(bytes, await tableColumns(transaction)))) {
        options.signal?.throwIfAborted();
        await insertRows(transaction, rows);
        const [{ table }] = rows;
        counts[table] += rows.length;
        options.onProgress?.(table, counts[table]);
      }
      // The check of the master key that a start makes, while the import can still be undone.
      await this.database?.within(transaction, () => this.keys.onModuleInit());
      await this.declareAgain(declared, transaction);
      // Without statistics, each page of a replay would sort the whole log.
      await transaction.query(`ANALYZE ${TABLES.join()}`);
      await this.projections.reinstall(transaction, options);
      options.signal?.throwIfAborted();
      for (const { afterImport } of EXPORTED_TABLES) if (afterImport) await transaction.query(afterImport);
      return counts;
    });
  }

  /** A running node declares a subscriber only once, so one that the file lacks would stay away until a restart. */
  private async declareAgain(declared: readonly string[], transaction: Transaction): Promise<void> {
    const imported = await subscriberNames(transaction);
    for (const subscriber of this.subscribers.all()) {
      if (declared.includes(subscriber.name) && !imported.includes(subscriber.name))
        await this.subscriptions.declare(subscriber, transaction);
    }
  }
}

async function subscriberNames(transaction: Transaction): Promise<string[]> {
  return (await transaction.send([{ text: 'SELECT name FROM annals.subscriptions' }]))[0].flat();
}

async function assertEmpty(transaction: Transaction): Promise<void> {
  const found = await transaction.send(
    MUST_BE_EMPTY.map((table) => ({ text: `SELECT 1 FROM ${table} LIMIT 1` })),
  );
  const used = MUST_BE_EMPTY.filter((_, index) => found[index].length > 0);
  if (used.length === 0) return;
  throw new AnnalsError(
    'conflict',
    'store-not-empty',
    `An import needs an empty store, and there are rows in ${used.join(', ')}. ` +
      'Import into a new database, before the application first serves from it.',
  );
}

import { UsageError } from '../annals-error.js';
import { compareLocks, planLocks, takeLocks, tryLocks, type Lock } from '../database/locks.js';
import type { Transaction } from '../database/transaction.js';
import { lockOf, type RowChange, type RowSelection, type RowSink } from './row-change.js';
import { rowStatements, selectRows } from './row-statements.js';

/**
 * Gathers a command's row changes for its write. Only a `find` needs a transaction before that.
 *
 * Finds take their locks one by one, in whatever order the handlers ask. Waiting for a lock that sorts
 * before one that is held could deadlock, so such a lock is only tried. If it is taken, all is undone and
 * the handlers run again, this time with every lock known so far taken first, in order.
 */
export class InlineSink implements RowSink {
  private changes: RowChange[] = [];
  private readonly wanted: Lock[] = [];
  private held: Lock[] = [];
  private transaction?: Promise<Transaction>;
  private mustRestart = false;
  private closed = false;
  private lastFind?: Promise<unknown>;

  constructor(private readonly open: () => Promise<Transaction>) {}

  add(change: RowChange): void {
    this.assertOpen();
    this.changes.push(change);
  }

  find(selection: RowSelection): Promise<object[]> {
    this.assertOpen();
    const earlier = this.changes.splice(0);
    const found = (this.lastFind ?? Promise.resolve()).then(() => this.read(selection, earlier));
    this.lastFind = found;
    return found;
  }

  /** Runs the handlers, and gives the changes that have not been written yet. */
  async gather(project: () => Promise<void>): Promise<RowChange[]> {
    for (;;) {
      try {
        this.closed = false;
        await project();
        this.closed = true;
        // A failed find fails the command even if its handler caught the error, since changes went with it.
        if (this.lastFind) await this.lastFind;
        if (this.transaction) await this.lock(await this.transaction, this.changes);
        return this.changes;
      } catch (error) {
        this.closed = true;
        await this.lastFind?.catch(() => undefined);
        if (!this.mustRestart) throw error;
        await (await this.transaction)?.query('ROLLBACK TO SAVEPOINT annals_rows');
        Object.assign(this, { changes: [], held: [], mustRestart: false, lastFind: undefined });
      }
    }
  }

  /** A late change would be lost, and a late find would open a transaction that nobody ends. */
  private assertOpen(): void {
    if (this.closed)
      throw new UsageError('not-awaited', 'A projection used rows after it had returned. Await its work.');
  }

  private async read(selection: RowSelection, earlier: RowChange[]): Promise<object[]> {
    const transaction = await (this.transaction ??= this.begin());
    await this.lock(transaction, [...earlier, selection]);
    if (earlier.length > 0) await transaction.send(rowStatements(earlier));
    const rows = await transaction.query<Record<string, unknown>>(...selectRows(selection));
    return rows.map((row) => selection.table.toEntity(row));
  }

  private async begin(): Promise<Transaction> {
    const transaction = await this.open();
    await transaction.query('SAVEPOINT annals_rows');
    return transaction;
  }

  private async lock(transaction: Transaction, selections: readonly RowSelection[]): Promise<void> {
    const plan = planLocks([...this.wanted, ...selections.map(lockOf)]);
    this.wanted.splice(0, Infinity, ...plan);
    const missing = plan.filter(
      (lock) => !this.held.some((held) => compareLocks(held, lock) === 0 && (lock.shared || !held.shared)),
    );
    if (missing.length === 0) return;
    const highest = this.held.at(-1);
    if (!highest || compareLocks(missing[0], highest) > 0) {
      await transaction.send([takeLocks(missing)]);
    } else if ((await transaction.send([tryLocks(missing)]))[0][0][0] !== 't') {
      this.mustRestart = true;
      throw new Error('A row is locked by another command.');
    }
    this.held = [...this.held, ...missing].sort(compareLocks);
  }
}

import { UsageError } from '../../annals-error.js';
import type { RowChange, RowSelection, RowSink } from '../row-change.js';
import type { RowTable } from '../row-table.js';
import { RowFold } from './row-fold.js';

/** Folds changes in memory. It has no database, so it can only note that a handler wanted to read. */
export class FoldingSink implements RowSink {
  wantedRows = false;
  protected readonly folds = new Map<RowTable, RowFold>();
  private sealed = false;

  /** About how many changes it holds. */
  get size(): number {
    return [...this.folds.values()].reduce((sum, { size }) => sum + size, 0);
  }

  add(change: RowChange): void {
    this.assertOpen();
    let fold = this.folds.get(change.table);
    if (!fold) this.folds.set(change.table, (fold = new RowFold(change.table)));
    fold.add(change);
  }

  find(_: RowSelection): Promise<object[]> {
    this.wantedRows = true;
    throw new Error('Rows can be read only in a transaction.');
  }

  /** Gives the changes, and refuses further ones. */
  seal(): RowChange[] {
    this.sealed = true;
    return [...this.folds.values()].flatMap((fold) => fold.take());
  }

  protected assertOpen(): void {
    if (this.sealed)
      throw new UsageError('not-awaited', 'A projection used rows after it had returned. Await its work.');
  }
}

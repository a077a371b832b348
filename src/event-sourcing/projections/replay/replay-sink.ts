import { UsageError } from '../../annals-error.js';
import type { Queryable } from '../../database/transaction.js';
import type { RowChange, RowSelection, RowSink } from '../row-change.js';
import { rowStatements, selectRows } from '../row-statements.js';
import type { RowTable } from '../row-table.js';
import { RowFold } from './row-fold.js';

/** Folds changes in memory and writes them in bulk. It takes no locks: its tables have no other writer. */
export class ReplaySink implements RowSink {
  private readonly folds = new Map<RowTable, RowFold>();
  private last: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(private readonly transaction: Queryable) {}

  add(change: RowChange): void {
    this.assertOpen();
    let fold = this.folds.get(change.table);
    if (!fold) this.folds.set(change.table, (fold = new RowFold(change.table)));
    fold.add(change);
  }

  async find(selection: RowSelection): Promise<object[]> {
    this.assertOpen();
    const found = this.write(this.folds.get(selection.table)?.take() ?? []).then(() =>
      this.transaction.query<Record<string, unknown>>(...selectRows(selection)),
    );
    this.last = found;
    return (await found).map((row) => selection.table.toEntity(row));
  }

  /** Fails if a find has failed, even one whose error a handler caught. */
  flush(): Promise<unknown> {
    return this.write([...this.folds.values()].flatMap((fold) => fold.take()));
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.last.catch(() => undefined);
  }

  private write(changes: readonly RowChange[]): Promise<unknown> {
    if (changes.length > 0) this.last = this.last.then(() => this.transaction.send(rowStatements(changes)));
    return this.last;
  }

  private assertOpen(): void {
    if (this.closed)
      throw new UsageError('not-awaited', 'A projection used rows after it had returned. Await its work.');
  }
}

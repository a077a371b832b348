import type { Queryable } from '../../database/transaction.js';
import type { RowChange, RowSelection } from '../row-change.js';
import { rowStatements, selectRows } from '../row-statements.js';
import { FoldingSink } from './folding-sink.js';

/** Writes folded changes in bulk, and reads. It takes no locks: its tables have no other writer. */
export class ReplaySink extends FoldingSink {
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly transaction: Queryable) {
    super();
  }

  override async find(selection: RowSelection): Promise<object[]> {
    this.assertOpen();
    const found = this.write(this.folds.get(selection.table)?.take() ?? []).then(() =>
      this.transaction.query<Record<string, unknown>>(...selectRows(selection)),
    );
    this.last = found;
    return (await found).map((row) => selection.table.toEntity(row));
  }

  /** Fails if a find has failed, even one whose error a handler caught. */
  flush(): Promise<unknown> {
    return this.write(this.seal());
  }

  async close(): Promise<void> {
    this.seal();
    await this.last.catch(() => undefined);
  }

  private write(changes: readonly RowChange[]): Promise<unknown> {
    if (changes.length > 0) this.last = this.last.then(() => this.transaction.send(rowStatements(changes)));
    return this.last;
  }
}

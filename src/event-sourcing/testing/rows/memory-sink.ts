import type { RowChange, RowSelection, RowSink } from '../../projections/row-change.js';
import type { RowTable } from '../../projections/row-table.js';
import { MemoryTable } from './memory-table.js';

/** Keeps read models in memory. As in a transaction, a refused change fails all, and no handler can catch it. */
export class MemorySink implements RowSink {
  private readonly tables = new Map<RowTable, MemoryTable>();
  private failure?: { error: unknown };

  add(change: RowChange): void {
    this.attempt(() => this.tableFor(change.table).apply(change));
  }

  find({ table, where }: RowSelection): Promise<object[]> {
    return new Promise((resolve) => {
      const rows = this.attempt(() => this.tableFor(table).find(where));
      this.assertSound();
      resolve(rows ?? []);
    });
  }

  assertSound(): void {
    if (this.failure) throw this.failure.error;
  }

  tableFor(table: RowTable): MemoryTable {
    const found = this.tables.get(table) ?? new MemoryTable(table);
    this.tables.set(table, found);
    return found;
  }

  private attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.failure ??= { error };
      return undefined;
    }
  }
}

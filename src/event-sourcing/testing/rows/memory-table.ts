import type { RowChange } from '../../projections/row-change.js';
import type { RowTable } from '../../projections/row-table.js';
import type { Json, JsonObject } from '../../serialization/payload.js';
import { MemoryColumn } from './memory-column.js';

/** A read model's table with PostgreSQL's rules for keys, nulls, defaults and types. It evaluates no SQL. */
export class MemoryTable {
  private rows: JsonObject[] = [];
  private readonly columns: Readonly<Record<string, MemoryColumn>>;
  private readonly uniques: readonly (readonly string[])[];

  constructor(private readonly table: RowTable) {
    const { columns, uniques, indices } = table.metadata;
    this.columns = Object.fromEntries(
      columns.map((column) => [column.databaseName, new MemoryColumn(column, table)]),
    );
    const others = [...uniques, ...indices.filter(({ isUnique, where }) => isUnique && !where)];
    this.uniques = [
      table.keyColumns,
      ...others.map((unique) => unique.columns.map((column) => column.databaseName)),
    ];
  }

  apply({ kind, where, values }: RowChange): void {
    const [condition, given] = [this.cells(where), this.cells(values)];
    const matched = kind === 'insert' ? [] : this.matching(condition);
    if (kind === 'delete') {
      this.rows = this.rows.filter((row) => !matched.includes(row));
      return;
    }
    const adds = kind === 'increment' || kind === 'accumulate';
    for (const row of matched) {
      for (const [name, cell] of Object.entries(given))
        row[name] = adds ? this.columns[name].add(row[name], cell) : cell;
    }
    const inserts = matched.length === 0 && kind !== 'update' && kind !== 'increment';
    for (const row of inserts ? [this.insert({ ...condition, ...given })] : matched) this.assertAllowed(row);
  }

  find(where: JsonObject): object[] {
    const byKey = (a: JsonObject, b: JsonObject): number =>
      this.table.keyColumns.reduce((order, name) => order || this.columns[name].compare(a[name], b[name]), 0);
    return this.matching(this.cells(where))
      .sort(byKey)
      .map((row) =>
        Object.entries(row).map(([name, cell]) => [name, this.columns[name].fetch(cell)] as const),
      )
      .map((fetched) => this.table.toEntity(Object.fromEntries(fetched)));
  }

  private insert(row: JsonObject): JsonObject {
    for (const [name, column] of Object.entries(this.columns))
      if (!Object.hasOwn(row, name) && !column.isComputed) row[name] = column.initial();
    this.rows.push(row);
    return row;
  }

  private assertAllowed(row: JsonObject): void {
    for (const [name, cell] of Object.entries(row)) this.columns[name].assertPresent(cell);
    for (const names of this.uniques) {
      const cells = names.map((name): [string, Json] => [name, row[name] ?? null]);
      // No two nulls are equal in a unique constraint.
      if (cells.length === 0 || cells.some(([, cell]) => cell === null)) continue;
      if (this.matching(Object.fromEntries(cells)).length > 1)
        this.table.refuse(`already has a row with this ${names.join(' and ')}`);
    }
  }

  private matching(condition: JsonObject): JsonObject[] {
    const wanted = Object.entries(condition);
    return this.rows.filter((row) =>
      wanted.every(([name, cell]) => this.columns[name].equal(row[name], cell)),
    );
  }

  private cells(values: JsonObject): JsonObject {
    return Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, this.columns[name].store(value)]),
    );
  }
}

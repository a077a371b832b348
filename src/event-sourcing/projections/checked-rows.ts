import type { Type } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import type { JsonObject } from '../serialization/payload.js';
import { toChange, type RowSink } from './row-change.js';
import type { RowTable } from './row-table.js';
import type { Rows } from './rows.js';

/** The `rows` of one projection: checks each call, and passes it on as a change. */
export class CheckedRows implements Rows {
  constructor(
    private readonly tables: ReadonlyMap<object, RowTable>,
    private readonly sink: RowSink,
  ) {}

  insert(entity: Type<object>, values: object): void {
    this.put('insert', entity, values);
  }

  upsert(entity: Type<object>, values: object): void {
    this.put('upsert', entity, values);
  }

  update(entity: Type<object>, where: object, changes: object): void {
    const table = this.tableOf(entity);
    const selection = table.select(where);
    const values = withoutKey(table, table.toColumns(changes));
    if (Object.keys(values).length > 0) this.sink.add(toChange(selection, 'update', values));
  }

  increment(entity: Type<object>, where: object, property: string, by: number | bigint = 1): void {
    const table = this.tableOf(entity);
    const selection = table.select(where);
    const column = table.column(property);
    if (typeof by !== 'bigint' && !Number.isFinite(by))
      table.refuse(`cannot have ${property} incremented by ${String(by)}`);
    const values: JsonObject = {};
    values[column.databaseName] = typeof by === 'bigint' ? String(by) : by;
    withoutKey(table, values);
    const byKeyAlone = selection.key !== undefined && Object.keys(where).length === table.keyColumns.length;
    this.sink.add(
      toChange(selection, byKeyAlone && table.needsOnly(values) ? 'accumulate' : 'increment', values),
    );
  }

  delete(entity: Type<object>, where: object): void {
    this.sink.add(toChange(this.tableOf(entity).select(where), 'delete', {}));
  }

  async find<Row extends object>(entity: Type<Row>, where: object): Promise<Row[]> {
    return (await this.sink.find(this.tableOf(entity).select(where))) as Row[];
  }

  private put(kind: 'insert' | 'upsert', entity: Type<object>, row: object): void {
    const table = this.tableOf(entity);
    const columns = table.toColumns(row);
    const key =
      table.keyOf(columns) ??
      table.refuse(`got a row without its primary key (${table.keyColumns.join(', ')})`);
    const where: JsonObject = {};
    const values: JsonObject = {};
    for (const name in columns) (table.keyColumns.includes(name) ? where : values)[name] = columns[name];
    this.sink.add({ table, where, key, kind, values });
  }

  private tableOf(entity: Type<object>): RowTable {
    const table = this.tables.get(entity);
    if (table) return table;
    throw new UsageError('foreign-entity', `${entity?.name} is not among the entities of this projection.`);
  }
}

function withoutKey(table: RowTable, values: JsonObject): JsonObject {
  const name = table.keyColumns.find((column) => column in values);
  return name === undefined
    ? values
    : table.refuse(`cannot have its primary key ${name} changed; delete and insert`);
}

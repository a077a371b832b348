import { toColumnValue, type Column } from '../../projections/column-value.js';
import type { RowTable } from '../../projections/row-table.js';
import type { Json } from '../../serialization/payload.js';
import { show } from '../matching/diff.js';
import { sameValue } from '../matching/same-value.js';
import { cellTypeOf, type CellType } from './cell-types.js';

const SQL_LITERAL = /^(?:'((?:[^']|'')*)'|(-?[\d.]+|true|false|null))(?:::[\w ]+(?:\[\])?)?$/i;

/** One column of a table in memory. A cell is the JSON form of what PostgreSQL would keep. */
export class MemoryColumn {
  /** Whether SQL gives it its value, which therefore stays undefined here. */
  readonly isComputed: boolean;
  private readonly typeName: string;
  private readonly type: CellType;

  constructor(
    private readonly column: Column,
    private readonly table: RowTable,
  ) {
    this.isComputed = Boolean(column.asExpression);
    this.typeName = table.metadata.dataSource.driver.normalizeType(column);
    this.type = cellTypeOf(this.typeName, column);
  }

  store(value: Json): Json {
    if (this.isComputed) this.refuse('is computed by SQL, so using it takes a database');
    const cell = value === null ? null : this.type.store(value);
    return cell === undefined
      ? this.refuse(`is of type ${this.typeName}, and cannot hold ${show(value)}`)
      : cell;
  }

  fetch(cell: Json): unknown {
    return cell === null ? null : (this.type.fetch?.(cell) ?? cell);
  }

  add(cell: Json, amount: Json): Json {
    if (!this.type.add) this.refuse(`is of type ${this.typeName}, and cannot be incremented`);
    return this.store(this.type.add(cell ?? 0, amount));
  }

  equal(a: Json, b: Json): boolean {
    return a === null || b === null || !this.type.compare ? sameValue(a, b) : this.type.compare(a, b) === 0;
  }

  compare(a: Json, b: Json): number {
    const bytes = (cell: Json): Buffer => Buffer.from(typeof cell === 'string' ? cell : JSON.stringify(cell));
    return this.type.compare?.(a, b) ?? Buffer.compare(bytes(a), bytes(b));
  }

  /** The cell of a new row that was given none. */
  initial(): Json {
    const value: unknown = this.column.default ?? null;
    if (value === null) return null;
    if (typeof value === 'function') return this.literal(String((value as () => unknown)()));
    if (typeof value === 'string') return this.quoted(value);
    const { driver } = this.table.metadata.dataSource;
    return this.store(this.column.transformer ? (value as Json) : toColumnValue(driver, this.column, value));
  }

  assertPresent(cell: Json): void {
    if (cell === null && !this.column.isNullable) this.refuse('is not nullable, and has no value');
  }

  private literal(sql: string): Json {
    const [, quoted, bare] =
      SQL_LITERAL.exec(sql) ?? this.refuse(`defaults to ${sql}, which takes a database`);
    return bare
      ? this.store(JSON.parse(bare.toLowerCase()) as Json)
      : this.quoted(quoted.replaceAll("''", "'"));
  }

  private quoted(text: string): Json {
    if (this.column.isArray)
      return text === '{}' ? [] : this.refuse(`defaults to ${text}, which takes a database`);
    return this.store(this.typeName.startsWith('json') ? (JSON.parse(text) as Json) : text);
  }

  private refuse(problem: string): never {
    return this.table.refuse(`has the column ${this.column.propertyName}, which ${problem}`);
  }
}

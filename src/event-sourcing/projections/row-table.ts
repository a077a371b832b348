import type { EntityMetadata } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { tableSpace } from '../database/locks.js';
import { quoteIdentifier } from '../database/statement.js';
import type { Json, JsonObject } from '../serialization/payload.js';
import { converterOf, type Column } from './column-value.js';
import type { RowSelection } from './row-change.js';

const MAX_NAME_BYTES = 63;

const LARGEST_INTEGER: Record<string, number | undefined> = {
  smallint: 2 ** 15 - 1,
  integer: 2 ** 31 - 1,
  bigint: Number.MAX_SAFE_INTEGER,
};

/** The table of a read-model entity. */
export class RowTable {
  /** Quoted for SQL. */
  readonly path: string;
  readonly lockSpace: number;
  readonly keyColumns: readonly string[];
  /** Whether rows can collide on something other than their primary key. */
  readonly hasOtherUniques: boolean;
  readonly hasChecks: boolean;
  /** The columns that a new row must be given, besides its primary key. */
  private readonly required: readonly string[];
  private readonly columns: ReadonlyMap<string, Column>;
  private readonly converters: ReadonlyMap<Column, (value: unknown) => Json>;
  private readonly types: ReadonlyMap<string, string>;
  /** Changes to one row tend to follow each other. */
  private lastKey = { text: '', key: '[""]' };

  /** With a schema of its own it is a copy of the entity's table, under the same name. */
  constructor(
    readonly metadata: EntityMetadata,
    private readonly place = metadata.schema,
  ) {
    assertReplayable(metadata);
    assertNamesFit(metadata);
    this.path = [place ?? [], metadata.tableName].flat().map(quoteIdentifier).join('.');
    this.lockSpace = tableSpace(this.path);
    this.keyColumns = metadata.primaryColumns.map(({ databaseName }) => databaseName);
    this.hasOtherUniques =
      metadata.uniques.length + metadata.exclusions.length > 0 ||
      metadata.indices.some(({ isUnique }) => isUnique);
    this.hasChecks = metadata.checks.length > 0;
    this.required = metadata.columns.filter(isRequired).map(({ databaseName }) => databaseName);
    this.columns = new Map(metadata.columns.map((column) => [column.propertyName, column]));
    const { driver } = metadata.dataSource;
    this.converters = new Map(metadata.columns.map((column) => [column, converterOf(driver, column)]));
    this.types = new Map(
      metadata.columns.map((column) => [column.databaseName, driver.normalizeType(column)]),
    );
  }

  get schema(): string {
    return this.place ?? this.metadata.dataSource.driver.schema ?? 'public';
  }

  typeOf(columnName: string): string {
    return this.types.get(columnName) ?? '';
  }

  column(property: string): Column {
    return this.columns.get(property) ?? this.refuse(`has no column for the property ${property}`);
  }

  /** Leaves out what is undefined, as TypeORM does. */
  toColumns(values: object): JsonObject {
    const columns: JsonObject = {};
    for (const property of Object.keys(values)) {
      const column = this.column(property);
      const value = (values as Record<string, unknown>)[property];
      if (value !== undefined) columns[column.databaseName] = this.converters.get(column)!(value);
    }
    return columns;
  }

  select(condition: object): RowSelection {
    const properties = Object.keys(condition);
    if (properties.length === 0) this.refuse('got an empty condition, which would match every row');
    for (const property of properties)
      if ((condition as Record<string, unknown>)[property] === undefined)
        this.refuse(`got a condition in which ${property} is undefined`);
    const where = this.toColumns(condition);
    return { table: this, where, key: this.keyOf(where) };
  }

  keyOf(columns: JsonObject): string | undefined {
    const first = columns[this.keyColumns[0]];
    if (this.keyColumns.length === 1 && typeof first === 'string') {
      if (first !== this.lastKey.text) this.lastKey = { text: first, key: JSON.stringify([first]) };
      return this.lastKey.key;
    }
    const parts = this.keyColumns.map((name) => columns[name] ?? null);
    if (parts.includes(null)) return undefined;
    // A number and its text are the same key, as pg gives bigint columns back as text.
    return JSON.stringify(parts.map((part) => (typeof part === 'object' ? part : String(part))));
  }

  /** Whether a row can be inserted from its primary key and these values alone. */
  needsOnly(values: JsonObject): boolean {
    return this.required.every((name) => name in values);
  }

  /** How large a whole number the column adds exactly; 0 if it is not of an integer type. */
  exactUpTo(columnName: string): number {
    return LARGEST_INTEGER[this.typeOf(columnName)] ?? 0;
  }

  /** Makes an entity from a row as pg returns it. */
  toEntity(row: Record<string, unknown>): object {
    const entity = this.metadata.create() as object;
    const { driver } = this.metadata.dataSource;
    for (const column of this.metadata.columns) {
      column.setEntityValue(entity, driver.prepareHydratedValue(row[column.databaseName], column));
    }
    return entity;
  }

  refuse(problem: string): never {
    throw new UsageError('invalid-row', `The read model ${this.metadata.name} ${problem}.`);
  }
}

function isRequired(column: Column): boolean {
  return !column.isPrimary && !column.isNullable && column.default === undefined && !column.asExpression;
}

const VARYING = /\b(now|random|nextval|\w*uuid\w*|\w+_timestamp)\s*\(|\b(current_(date|time)|localtime)/i;

function isMadeAtWrite(column: Column): boolean {
  if (column.isGenerated || column.isCreateDate || column.isUpdateDate || column.isVersion) return true;
  return typeof column.default === 'function' && VARYING.test((column.default as () => string)());
}

/** PostgreSQL cuts a longer name short. Rows travel as JSON by full name, so such a column would stay null. */
function assertNamesFit({ name, schema, tableName, columns, indices }: EntityMetadata): void {
  const names = [
    schema,
    tableName,
    ...columns.map((one) => one.databaseName),
    ...indices.map((one) => one.name),
  ];
  const long = names.find((text = '') => Buffer.byteLength(text) > MAX_NAME_BYTES);
  if (long === undefined) return;
  throw new UsageError(
    'invalid-projection',
    `${name} uses the name ${long}, which is longer than the ${MAX_NAME_BYTES} bytes that PostgreSQL keeps. Shorten it.`,
  );
}

function assertReplayable({ name, columns, relations, embeddeds }: EntityMetadata): void {
  const made = columns.find(isMadeAtWrite);
  if (made) {
    throw new UsageError(
      'invalid-projection',
      `${name}.${made.propertyName} is generated, so a replay would give it other values. Set it from the event.`,
    );
  }
  const nested = relations[0] ?? embeddeds[0];
  if (nested) {
    throw new UsageError(
      'invalid-projection',
      `${name}.${nested.propertyName} is a relation or an embedded entity, which a read model cannot have. Use plain columns.`,
    );
  }
}

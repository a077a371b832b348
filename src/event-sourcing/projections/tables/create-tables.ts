import type { QueryRunner, TableColumn, TableIndex } from 'typeorm';
import { quoteIdentifier as quote } from '../../database/statement.js';
import type { Queryable, Transaction } from '../../database/transaction.js';
import { recordPersonalColumns } from '../../privacy/personal-columns.js';
import { marksOf } from '../../serialization/field-marks.js';
import type { Projector } from '../projector.js';
import { PROJECTING } from '../row-statements.js';
import type { RowTable } from '../row-table.js';
import { pathIn, schemaIn, type Place } from '../state/copy.js';
import { definitionOf, shapeOf } from './table-shape.js';

/** The trigger that marks a table as a read model. */
export const READ_MODEL = 'annals_read_model';

const HAS_ENUM = `
  SELECT FROM pg_enum WHERE enumtypid = to_regtype($1)
  HAVING array_agg(enumlabel::text ORDER BY enumsortorder) = $2::text[]`;

/** An index that a table is to have. */
export interface IndexDefinition {
  readonly name: string;
  readonly unique: boolean;
  /** From USING on. */
  readonly body: string;
}

/** Makes a projection's tables from its entities. Shadow tables get only the indexes that a replay needs. */
export async function createTables(
  transaction: Transaction,
  projector: Projector,
  place: Place,
  { erasable = true } = {},
): Promise<void> {
  for (const table of projector.tables.values()) {
    const schema = schemaIn(place, projector.name, table.schema);
    const path = pathIn(place, projector.name, shapeOf(table));
    await createSchema(transaction, schema);
    await createTable(transaction, table, schema);
    for (const index of definitionOf(table).indices) {
      if (place !== 'shadow' || isNeededInReplay(index, table, projector))
        await transaction.query(createIndex(path, toDefinition(index)));
    }
    await transaction.query(`
      CREATE TRIGGER ${READ_MODEL} BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON ${path}
      FOR EACH STATEMENT WHEN (current_setting('${PROJECTING}', true) IS DISTINCT FROM 'on')
      EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write')`);
    if (erasable) await recordPersonalColumns(transaction, table, path);
  }
}

/** IF NOT EXISTS would ask for the right to create schemas even where there is nothing to create. */
export async function createSchema(target: Queryable, schema: string): Promise<void> {
  const found = await target.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema]);
  if (found.length === 0) await target.query(`CREATE SCHEMA ${quote(schema)}`);
}

export function indexesOf(table: RowTable): IndexDefinition[] {
  return definitionOf(table).indices.map(toDefinition);
}

export function createIndex(
  path: string,
  { name, unique, body }: IndexDefinition,
  concurrently = false,
): string {
  return `CREATE ${unique ? 'UNIQUE ' : ''}INDEX ${concurrently ? 'CONCURRENTLY ' : ''}IF NOT EXISTS ${quote(name)} ON ${path} ${body}`;
}

function toDefinition({
  name = '',
  isUnique,
  isSpatial,
  type,
  columnNames,
  where,
}: TableIndex): IndexDefinition {
  const method = type ?? (isSpatial ? 'gist' : 'btree');
  return {
    name,
    unique: isUnique,
    body: `USING ${method} (${columnNames.map(quote).join()})${where ? ` WHERE ${where}` : ''}`,
  };
}

/** An erasure finds a subject's rows while it holds up all writers, so that index is not put off either. */
function isNeededInReplay(index: TableIndex, table: RowTable, { options }: Projector): boolean {
  const subjects = marksOf(table.metadata.target as object).flatMap(({ subject }) => subject ?? []);
  const findsSubject = subjects.some(
    (subject) => table.column(subject).databaseName === index.columnNames[0],
  );
  return index.isUnique || findsSubject || (options.replayIndexes?.includes(index.name ?? '') ?? false);
}

async function createTable(transaction: Transaction, table: RowTable, schema: string): Promise<void> {
  const runner = transaction.manager.queryRunner as QueryRunner;
  const definition = Object.assign(definitionOf(table), {
    schema,
    name: `${schema}.${table.metadata.tableName}`,
  });
  for (const column of definition.columns) {
    if (column.type === 'enum' || column.type === 'simple-enum')
      column.type = await enumType(transaction, table, column, schema);
  }
  runner.enableSqlMemory();
  try {
    await runner.createTable(definition, false, false, false);
    // What has parameters is TypeORM's bookkeeping for `synchronize`, which leaves these tables alone.
    for (const { query, parameters } of runner.getMemorySql().upQueries)
      if (!parameters?.length) await transaction.query(query);
  } finally {
    runner.disableSqlMemory();
  }
}

/** Copies share a type for as long as its values stay the same, so that views and other tables can use it too. */
async function enumType(
  transaction: Transaction,
  table: RowTable,
  column: TableColumn,
  schema: string,
): Promise<string> {
  const name = quote(column.enumName ?? `${table.metadata.tableName}_${column.name.toLowerCase()}_enum`);
  const labels = (column.enum ?? []).map(String);
  for (const path of [`${quote(table.schema)}.${name}`, `${quote(schema)}.${name}`])
    if ((await transaction.query(HAS_ENUM, [path, labels])).length > 0) return path;
  const literals = labels.map((label) => `E'${label.replace(/['\\]/g, '\\$&')}'`);
  await transaction.query(`CREATE TYPE ${quote(schema)}.${name} AS ENUM (${literals.join()})`);
  return `${quote(schema)}.${name}`;
}

import { quoteIdentifier as quote } from '../database/statement.js';
import type { Transaction } from '../database/transaction.js';
import type { RowTable } from '../projections/row-table.js';
import type { Finding } from './check.js';

const PAGE = 500;

/** A query of the catalog sees the transaction's moment, while the functions see the present. */
const UNCHANGED = `
  SELECT FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
  WHERE nspname = $1 AND relname = $2
    AND pg_class.oid = $3::text::regclass AND relfilenode = pg_relation_filenode(pg_class.oid)`;

/** A replay has turned these off. */
const WHOLE_TABLES = `
  SELECT set_config('enable_seqscan', 'on', true), set_config('enable_hashjoin', 'on', true),
         set_config('enable_mergejoin', 'on', true)`;

interface Difference {
  readonly key: string;
  readonly stored: boolean;
  readonly replayed: boolean;
  readonly columns: string[];
}

/** Keeps the tables in place. False if one was swapped or rewritten since the view's moment, which it then cannot show. */
export async function holdAsSeen(view: Transaction, tables: readonly RowTable[]): Promise<boolean> {
  for (const table of tables) {
    await view.query(`LOCK TABLE ${pathOf(table)} IN ACCESS SHARE MODE`);
    const unchanged = await view.query(UNCHANGED, [table.schema, table.metadata.tableName, pathOf(table)]);
    if (unchanged.length === 0) return false;
  }
  return true;
}

/** Names rows by their key, and columns without their values, which may be personal. */
export async function* differingRows(
  view: Transaction,
  live: RowTable,
  replayed: RowTable,
): AsyncGenerator<Finding> {
  const table = `${live.schema}.${live.metadata.tableName}`;
  const columns = live.metadata.columns.flatMap((column) =>
    column.isVirtualProperty ? [] : column.databaseName,
  );
  await view.query(WHOLE_TABLES);
  await view.query(`DECLARE differences NO SCROLL CURSOR FOR ${comparison(live, replayed, columns)}`, [
    columns,
    live.keyColumns,
  ]);
  for (let page; (page = await view.query<Difference>(`FETCH ${PAGE} FROM differences`)).length > 0;)
    for (const row of page) yield { message: `The row ${row.key} of ${table} ${problemOf(row)}.` };
  await view.query('CLOSE differences');
}

/** As jsonb, since some types have no equality, and each table may have an enum type of its own. */
function comparison(live: RowTable, replayed: RowTable, columns: readonly string[]): string {
  const key = live.keyColumns.map((name, index) => `($2::text[])[${index + 1}], ${quote(name)}`);
  const cells = columns.map((name) => `to_jsonb(${quote(name)})`);
  const rows = (table: RowTable): string =>
    `(SELECT jsonb_build_object(${key.join()}) AS key, ARRAY[${cells.join()}] AS cells FROM ${pathOf(table)})`;
  return `
    SELECT key::text, stored.cells IS NOT NULL AS stored, replayed.cells IS NOT NULL AS replayed,
           ARRAY(SELECT name FROM unnest($1::text[], stored.cells, replayed.cells) AS cell (name, is_now, should_be)
                 WHERE is_now IS DISTINCT FROM should_be) AS columns
    FROM ${rows(live)} AS stored FULL JOIN ${rows(replayed)} AS replayed USING (key)
    WHERE stored.cells IS DISTINCT FROM replayed.cells
    ORDER BY 1`;
}

function problemOf({ stored, replayed, columns }: Difference): string {
  if (!stored) return 'is missing';
  return replayed ? `differs from replay in ${columns.join(', ')}` : 'is not made by a replay';
}

function pathOf({ schema, metadata }: RowTable): string {
  return `${quote(schema)}.${quote(metadata.tableName)}`;
}

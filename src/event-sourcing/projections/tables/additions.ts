import type { Queryable } from '../../database/transaction.js';
import type { TableShape } from '../state/copy.js';
import { generate, qualified, sendAll } from './catalog-sql.js';
import type { IndexDefinition } from './create-tables.js';

/** A live table, and the one that is to take its place. */
export interface Succession {
  readonly live: string;
  readonly next: string;
  /** What the live table's entity declared. Where the next table lacks that, it was removed on purpose. */
  readonly declared: Pick<TableShape, 'columns' | 'parts'>;
}

const GIVEN = `(SELECT $1::text::regclass AS live, $2::text::regclass AS next, $3::jsonb AS declared) AS given`;

const inNext = (column: string): string => `EXISTS (
  SELECT FROM pg_attribute AS own WHERE own.attrelid = next AND own.attname = ${column} AND NOT own.attisdropped)`;

/** As with DROP COLUMN, an index or a constraint goes with a column that it needs. */
const hasItsColumns = (catalog: string, id: string): string => `NOT EXISTS (
  SELECT FROM pg_depend JOIN pg_attribute AS used ON (used.attrelid, used.attnum) = (refobjid, refobjsubid)
  WHERE classid = '${catalog}'::regclass AND objid = ${id} AND refobjid = live AND NOT ${inNext('used.attname')})`;

const COLUMNS = `
  SELECT format('ALTER TABLE %s ADD COLUMN %I %s', next, attname, concat_ws(' ',
    format_type(atttypid, atttypmod),
    'COLLATE ' || nullif(attcollation, 0)::regcollation,
    CASE attgenerated WHEN '' THEN 'DEFAULT ' || pg_get_expr(adbin, adrelid)
      ELSE format('GENERATED ALWAYS AS (%s) STORED', pg_get_expr(adbin, adrelid)) END,
    CASE WHEN attnotnull AND adbin IS NOT NULL THEN 'NOT NULL' END))
  FROM ${GIVEN}, pg_attribute AS added LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
  WHERE attrelid = live AND attnum > 0 AND NOT attisdropped
    AND NOT declared -> 'columns' ? attname::text AND NOT ${inNext('added.attname')}
  ORDER BY attnum`;

const CONSTRAINTS = `
  SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', next, conname, pg_get_constraintdef(added.oid))
  FROM ${GIVEN}, pg_constraint AS added
  WHERE conrelid = live AND contype IN ('c', 'u', 'x') AND NOT declared -> 'parts' ? conname::text
    AND NOT EXISTS (SELECT FROM pg_constraint AS own WHERE own.conrelid = next AND own.conname = added.conname)
    AND ${hasItsColumns('pg_constraint', 'added.oid')}`;

const INDEXES = `
  SELECT json_build_object('name', relname, 'unique', indisunique,
    'body', substr(definition, strpos(definition, format(' ON %s USING ', live)) + length(format(' ON %s ', live))))
  FROM ${GIVEN}, pg_index JOIN pg_class ON pg_class.oid = indexrelid, pg_get_indexdef(indexrelid) AS definition
  WHERE indrelid = live AND indisvalid AND NOT declared -> 'parts' ? relname::text
    AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND conrelid = live)
    AND ${hasItsColumns('pg_class', 'indexrelid')}`;

/** Gives the next table the columns and constraints that migrations have added to the live one. */
export async function keepAddedColumns(transaction: Queryable, succession: Succession): Promise<void> {
  for (const query of [COLUMNS, CONSTRAINTS])
    await sendAll(
      transaction,
      await qualified(transaction, () => generate(transaction, [query], valuesOf(succession))),
    );
}

/** The indexes that migrations have added to the live table. */
export async function addedIndexes(
  transaction: Queryable,
  succession: Succession,
): Promise<IndexDefinition[]> {
  const rows = await qualified(transaction, () => generate(transaction, [INDEXES], valuesOf(succession)));
  return rows.map(({ text }) => JSON.parse(text) as IndexDefinition);
}

function valuesOf({ live, next, declared }: Succession): string[] {
  return [live, next, JSON.stringify(declared)];
}

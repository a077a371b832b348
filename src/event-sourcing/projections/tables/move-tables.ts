import { UsageError } from '../../annals-error.js';
import { quoteIdentifier as quote, type Statement } from '../../database/statement.js';
import type { Queryable } from '../../database/transaction.js';
import { pathIn, schemaIn, type Copy, type Place, type TableShape } from '../state/copy.js';
import { READ_MODEL } from './create-tables.js';

/** The tables of a copy, wherever they stand. */
export type Tables = Pick<Copy, 'name' | 'tables'>;

/** The enums that only these tables use, and that lie beside them. */
const OWN_TYPES = `
  SELECT DISTINCT typname FROM pg_type AS type
  JOIN pg_attribute ON atttypid IN (type.oid, typarray) AND attrelid = ANY ($1::text[]::regclass[])
  WHERE typtype = 'e' AND typnamespace = to_regnamespace($2) AND NOT EXISTS (
    SELECT FROM pg_depend JOIN pg_class AS other ON classid = 'pg_class'::regclass AND other.oid = objid
    WHERE refobjid IN (type.oid, typarray) AND relkind NOT IN ('i', 'I') AND other.oid <> ALL ($1::text[]::regclass[]))`;

const FORGET_MARKS = `
  DELETE FROM annals.personal_columns WHERE relation IN (SELECT to_regclass(path) FROM unnest($1::text[]) AS path)`;

export function pathsIn(place: Place, { name, tables }: Tables): string[] {
  return tables.map((table) => pathIn(place, name, table));
}

export function schemasIn(place: Place, { name, tables }: Tables): string[] {
  return [...new Set(tables.map(({ schema }) => schemaIn(place, name, schema)))];
}

/** Leaves out the tables that a migration or an operator has dropped. */
export async function existingIn(target: Queryable, place: Place, { name, tables }: Tables): Promise<Tables> {
  const exists = pathsIn(place, { name, tables }).map((path) => ({
    text: 'SELECT 1 WHERE to_regclass($1) IS NOT NULL',
    values: [path],
  }));
  const found = exists.length > 0 ? await target.send(exists) : [];
  return { name, tables: tables.filter((_, index) => found[index].length > 0) };
}

/** The statements that move tables, with their types. `now` is where they stand while this is asked. */
export async function planMove(
  target: Queryable,
  copy: Tables,
  from: Place,
  to: Place,
  now = from,
): Promise<Statement[]> {
  const texts: string[] = [];
  for (const schema of new Set(copy.tables.map((table) => table.schema))) {
    const [source, goal, present] = [from, to, now].map((place) => quote(schemaIn(place, copy.name, schema)));
    const types = await target.query<{ typname: string }>(OWN_TYPES, [pathsIn(now, copy), present]);
    for (const { typname } of types) texts.push(`ALTER TYPE ${source}.${quote(typname)} SET SCHEMA ${goal}`);
    for (const table of copy.tables.filter((each) => each.schema === schema))
      texts.push(`ALTER TABLE ${source}.${quote(table.name)} SET SCHEMA ${goal}`);
  }
  return texts.map((text) => ({ text }));
}

/** Without CASCADE, so that nothing that someone has built on the tables goes with them. */
export async function dropTables(target: Queryable, place: Place, copy: Tables): Promise<void> {
  if (copy.tables.length === 0) return;
  const paths = pathsIn(place, copy);
  await target.query(FORGET_MARKS, [paths]);
  await target.query(`DROP TABLE IF EXISTS ${paths.join()}`);
  if (place === 'live') return;
  for (const schema of schemasIn(place, copy).map(quote)) {
    const types = await target.query<{ typname: string }>(
      `SELECT typname FROM pg_type WHERE typtype = 'e' AND typnamespace = to_regnamespace($1)`,
      [schema],
    );
    for (const { typname } of types) await target.query(`DROP TYPE ${schema}.${quote(typname)}`);
    await target.query(`DROP SCHEMA IF EXISTS ${schema}`);
  }
}

/** Fails if one of the tables has rows that a replay would not bring back. */
export async function assertFree(target: Queryable, { name, tables }: Tables): Promise<void> {
  for (const table of (await existingIn(target, 'live', { name, tables })).tables)
    await assertReplaceable(target, name, table);
}

async function assertReplaceable(target: Queryable, name: string, table: TableShape): Promise<void> {
  const path = pathIn('live', name, table);
  const marked = 'SELECT FROM pg_trigger WHERE tgrelid = to_regclass($1) AND tgname = $2';
  if ((await target.query(marked, [path, READ_MODEL])).length > 0) return;
  if ((await target.query(`SELECT FROM ${path} LIMIT 1`)).length === 0) return;
  throw new UsageError(
    'invalid-projection',
    `The table ${path} has rows that no projection wrote. Give the read model a table of its own.`,
  );
}

import {
  jsonLists,
  MAX_LIST_LENGTH,
  prepared,
  quoteIdentifier as quote,
  type Statement,
} from '../database/statement.js';
import type { JsonObject } from '../serialization/payload.js';
import type { RowChange, RowSelection } from './row-change.js';
import type { RowTable } from './row-table.js';

const MAX_ROWS_PER_STATEMENT = 5000;
const MAX_SHAPES = 200;

/** The SQL for each table, by the shape of the change. */
const texts = new WeakMap<RowTable, Map<string, string>>();

/** A trigger on every read-model table refuses writes unless this setting is on. */
export const PROJECTING = 'annals.projecting';
export const ALLOW = prepared(`SELECT set_config('${PROJECTING}', 'on', true)`);
export const FORBID = prepared(`SELECT set_config('${PROJECTING}', 'off', true)`);

/** Changes of one shape to different rows, which one statement can make. */
interface Run {
  readonly shape: string;
  readonly changes: Map<string | undefined, RowChange>;
}

/** The SQL for row changes. Each table's changes keep their order. */
export function rowStatements(changes: readonly RowChange[]): Statement[] {
  return changes.length === 0 ? [] : [ALLOW, ...unguardedRowStatements(changes), FORBID];
}

/** For a transaction in which `PROJECTING` is on. */
export function unguardedRowStatements(changes: readonly RowChange[]): Statement[] {
  const tables = new Map<RowTable, Run[]>();
  for (const change of changes) {
    let runs = tables.get(change.table);
    if (!runs) tables.set(change.table, (runs = []));
    const shape = shapeOf(change);
    const last = runs.at(-1);
    if (last?.shape !== shape || !join(last, change))
      runs.push({ shape, changes: new Map([[change.key, change]]) });
  }
  const statements: Statement[] = [];
  for (const runs of tables.values()) for (const run of runs) addStatements(run, statements);
  return statements;
}

export function selectRows({ table, where }: RowSelection): [text: string, values: string[]] {
  return [
    `SELECT target.* FROM ${table.path} AS target, jsonb_populate_record(NULL::${table.path}, $1) AS wanted
     WHERE ${matching(where)} ORDER BY ${table.keyColumns.map((name) => `target.${quote(name)}`).join()}`,
    [JSON.stringify(where)],
  ];
}

function shapeOf({ kind, where, values }: RowChange): string {
  let shape = `${kind} ${Object.keys(values).join()}`;
  for (const name in where) shape += where[name] === null ? `\0${name}\0` : `\0${name}`;
  return shape;
}

function join({ changes }: Run, change: RowChange): boolean {
  const { key, kind, table } = change;
  if (key === undefined || changes.size === MAX_ROWS_PER_STATEMENT) return false;
  // One statement could meet a value that an earlier change in it has yet to give up.
  if (table.hasOtherUniques && kind !== 'insert') return false;
  const earlier = changes.get(key);
  const merged = earlier ? sum(earlier, change) : change;
  if (merged) changes.set(key, merged);
  return merged !== undefined;
}

/** Only whole numbers are added up here: with fractions, the order of the additions would show. */
function sum(earlier: RowChange, later: RowChange): RowChange | undefined {
  // A sum could also hide a step that a check refuses.
  if (later.kind !== 'accumulate' || later.table.hasChecks) return undefined;
  const [name] = Object.keys(later.values);
  const [first, second] = [earlier.values[name], later.values[name]] as number[];
  // With opposite signs, the sum would hide an overflow on the way.
  if (!Number.isInteger(first) || !Number.isInteger(second) || first * second < 0) return undefined;
  const total = first + second;
  return Math.abs(total) <= later.table.exactUpTo(name) ? { ...later, values: { [name]: total } } : undefined;
}

function addStatements(run: Run, statements: Statement[]): void {
  const changes = [...run.changes.values()];
  const [first] = changes;
  const inserts = first.kind === 'insert' || first.kind === 'upsert' || first.kind === 'accumulate';
  const rows = changes.map(({ where, values }) =>
    inserts ? Object.assign({}, where, values) : [where, values],
  );
  let known = texts.get(first.table);
  if (!known) texts.set(first.table, (known = new Map<string, string>()));
  const text = known.get(run.shape) ?? (inserts ? insertText(first) : changeText(first));
  if (known.size < MAX_SHAPES) known.set(run.shape, text);
  const whole = JSON.stringify(rows);
  const lists = whole.length < MAX_LIST_LENGTH ? [whole] : jsonLists(rows.map((row) => JSON.stringify(row)));
  for (const list of lists) statements.push(prepared(text, list));
}

function insertText(change: RowChange): string {
  const { kind, table, where, values } = change;
  if (kind !== 'insert' && (table.hasChecks || !table.needsOnly(values))) return mergeText(change);
  const columns = Object.keys({ ...where, ...values })
    .map(quote)
    .join();
  const insert = `INSERT INTO ${table.path} AS target (${columns})
    SELECT ${columns} FROM jsonb_populate_recordset(NULL::${table.path}, $1)`;
  if (kind === 'insert') return insert;
  const set = assignments(values, 'excluded', kind === 'accumulate');
  return `${insert} ON CONFLICT (${table.keyColumns.map(quote).join()}) ${set ? `DO UPDATE SET ${set}` : 'DO NOTHING'}`;
}

/** ON CONFLICT holds the values to the constraints of a new row even when the row exists. MERGE does not. */
function mergeText({ kind, table, where, values }: RowChange): string {
  const columns = Object.keys({ ...where, ...values }).map(quote);
  const set = assignments(values, 'wanted', kind === 'accumulate');
  return `MERGE INTO ${table.path} AS target
    USING jsonb_populate_recordset(NULL::${table.path}, $1) AS wanted ON ${matching(where)}
    WHEN MATCHED THEN ${set ? `UPDATE SET ${set}` : 'DO NOTHING'}
    WHEN NOT MATCHED THEN INSERT (${columns.join()}) VALUES (${columns.map((name) => `wanted.${name}`).join()})`;
}

function changeText({ kind, table, where, values }: RowChange): string {
  const source = `jsonb_array_elements($1) AS change, jsonb_populate_record(NULL::${table.path}, change.value -> 0) AS wanted`;
  if (kind === 'delete')
    return `DELETE FROM ${table.path} AS target USING ${source} WHERE ${matching(where)}`;
  return `UPDATE ${table.path} AS target SET ${assignments(values, 'given', kind === 'increment')}
    FROM ${source}, jsonb_populate_record(NULL::${table.path}, change.value -> 1) AS given
    WHERE ${matching(where)}`;
}

function assignments(values: JsonObject, source: string, add: boolean): string {
  return Object.keys(values)
    .map(quote)
    .map((column) => `${column} = ${add ? `coalesce(target.${column}, 0) + ` : ''}${source}.${column}`)
    .join();
}

function matching(where: JsonObject): string {
  return Object.entries(where)
    .map(([name, value]) => `target.${quote(name)} ${value === null ? 'IS NULL' : `= wanted.${quote(name)}`}`)
    .join(' AND ');
}

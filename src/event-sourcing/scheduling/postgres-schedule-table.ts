import type { Database } from '../database/database.js';
import { takeLocks } from '../database/locks.js';
import { prepared, type Statement, type TextRow } from '../database/statement.js';
import type { Transaction } from '../database/transaction.js';
import { NO_ERASURE } from '../privacy/erasure-barrier.js';
import { FILTERED } from '../serialization/field-marks.js';
import type { Write } from '../store/event-store.js';
import { ScheduleTable, type Claim, type FailedAttempt, type ScheduleChange } from './schedule-table.js';
import type { ScheduleQuery, ScheduleRow, StoreWrite } from './schedule-table.js';

const TABLE = 'annals.scheduled_commands';
const list = (parameter: string): string => `ARRAY(SELECT json_array_elements_text(${parameter}))`;
const millis = (column: string): string => `(extract(epoch FROM ${column}) * 1000)::bigint`;

const COLUMNS = `
  json_build_object('key', key, 'id', id, 'name', name, 'data', data, 'encoding', encoding,
                    'metadata', metadata, 'attempts', attempts, 'error', error),
  ${millis('recorded_at')}, ${millis('due_at')}, ${millis('run_at')}`;

/** The row's lock puts a run, a rival run and a cancellation in one order, and only the first finds the row. */
const TAKE = `
  WITH taken AS (DELETE FROM ${TABLE} WHERE key = $1 AND id = $2 RETURNING 1)
  SELECT annals.refuse('AN020', 'the scheduled command has been cancelled, replaced or run', '')
  WHERE NOT EXISTS (SELECT FROM taken)`;

const CANCEL = `DELETE FROM ${TABLE} WHERE key = ANY (${list('$1')}) RETURNING 1`;

const ADD = `
  INSERT INTO ${TABLE} (key, id, name, data, encoding, metadata, recorded_at, due_at, run_at)
  SELECT *, "dueAt" FROM json_to_recordset($1) AS added (
    key text, id uuid, name text, data jsonb, encoding jsonb, metadata jsonb,
    "recordedAt" timestamptz, "dueAt" timestamptz)
  ORDER BY key
  ON CONFLICT (key) DO UPDATE SET
    id = excluded.id, name = excluded.name, data = excluded.data, encoding = excluded.encoding,
    metadata = excluded.metadata, recorded_at = excluded.recorded_at, due_at = excluded.due_at,
    run_at = excluded.run_at, attempts = 0, error = NULL, error_about = NULL`;

const CLAIM = `
  UPDATE ${TABLE} SET run_at = $3, attempts = attempts + 1
  WHERE key = ANY (ARRAY(
    SELECT key FROM ${TABLE} WHERE run_at <= $2 AND name = ANY (${list('$1')})
    ORDER BY run_at LIMIT $4 FOR UPDATE SKIP LOCKED))
  RETURNING ${COLUMNS}`;

/** A row that is locked is about to go, and must not hold up the leases of the others. */
const RENEW = `
  UPDATE ${TABLE} SET run_at = $2 WHERE key = ANY (ARRAY(
    SELECT key FROM ${TABLE} AS waiting
    JOIN json_to_recordset($1) AS claim (key text, id uuid, attempts int) USING (key, id, attempts)
    WHERE run_at < $2 FOR UPDATE OF waiting SKIP LOCKED))`;

const FAIL = `
  UPDATE ${TABLE} SET run_at = $4, attempts = $9, error_about = ${list('$6')},
    error = CASE WHEN (SELECT count FROM annals.erasures) = $7 THEN $5::jsonb ELSE $5::jsonb || $8::jsonb END
  WHERE key = $1 AND id = $2 AND attempts = $3 RETURNING 1`;

const RETRY = `UPDATE ${TABLE} SET run_at = $2, attempts = 0 WHERE key = $1 AND error IS NOT NULL RETURNING 1`;

const LIST = `
  SELECT ${COLUMNS} FROM ${TABLE}
  WHERE key > $2 AND key >= $3 AND starts_with(key, $3) AND ($4::text IS NULL OR key = $4)
    AND ($5::text IS NULL OR name = $5)
    AND ($6::boolean IS NULL OR (error IS NOT NULL AND run_at IS NULL) = $6)
  ORDER BY key LIMIT $1`;

const FORGET = `UPDATE ${TABLE} SET error = error || $2::jsonb WHERE error IS NOT NULL AND error_about && ${list('$1')}`;

const NO_MESSAGE = JSON.stringify({ message: FILTERED });

/** Nothing here outlasts a transaction, so a pooler in transaction mode makes no difference. */
export class PostgresScheduleTable extends ScheduleTable {
  constructor(private readonly database: Database) {
    super();
  }

  commit(write: Write, { taken, cancelled, added }: ScheduleChange, store: StoreWrite): Promise<number[]> {
    const statements = [...(write.sql?.statements ?? [])];
    if (taken) statements.push(prepared(TAKE, taken.key, taken.id));
    if (cancelled.length > 0) statements.push(prepared(CANCEL, JSON.stringify(cancelled)));
    if (added.length > 0) statements.push(prepared(ADD, JSON.stringify(added)));
    return store({ ...write, sql: { rows: [], ...write.sql, statements } });
  }

  async claim(names: readonly string[], now: Date, until: Date, limit: number): Promise<ScheduleRow[]> {
    const values = [JSON.stringify(names), now.toISOString(), until.toISOString(), String(limit)];
    return (await this.change({ text: CLAIM, values })).map(toRow);
  }

  async renew(claims: readonly Claim[], until: Date): Promise<void> {
    const held = claims.map(({ key, id, attempts }) => ({ key, id, attempts }));
    await this.change({ text: RENEW, values: [JSON.stringify(held), until.toISOString()] });
  }

  async fail({ key, id, attempts }: Claim, attempt: FailedAttempt): Promise<boolean> {
    const { retryAt, error, about, erasures, counted } = attempt;
    const outcome = [retryAt?.toISOString() ?? null, JSON.stringify(error), JSON.stringify(about)];
    const [, changed] = await this.database.commit([
      takeLocks([NO_ERASURE]),
      {
        text: FAIL,
        values: [key, id, String(attempts), ...outcome, String(erasures), NO_MESSAGE, String(counted)],
      },
    ]);
    return changed.length > 0;
  }

  async retry(key: string, now: Date): Promise<boolean> {
    return (await this.change({ text: RETRY, values: [key, now.toISOString()] })).length > 0;
  }

  async remove(key: string): Promise<boolean> {
    return (await this.change({ text: CANCEL, values: [JSON.stringify([key])] })).length > 0;
  }

  async list({
    limit,
    afterKey = '',
    keyPrefix = '',
    key,
    name,
    failed,
  }: ScheduleQuery): Promise<ScheduleRow[]> {
    const optional = [key ?? null, name ?? null, failed?.toString() ?? null];
    const [rows] = await this.database.send([
      { text: LIST, values: [String(limit), afterKey, keyPrefix, ...optional] },
    ]);
    return rows.map(toRow);
  }

  async forgetErrors(about: readonly string[], transaction?: Transaction): Promise<void> {
    await (transaction ?? this.database).send([
      { text: FORGET, values: [JSON.stringify(about), NO_MESSAGE] },
    ]);
  }

  /** Durable and READ COMMITTED, whatever the server's defaults are. */
  private async change(statement: Statement): Promise<TextRow[]> {
    return (await this.database.commit([statement]))[0];
  }
}

function toRow([fields, recordedAt, dueAt, runAt]: TextRow): ScheduleRow {
  return {
    ...(JSON.parse(fields) as ScheduleRow),
    recordedAt: new Date(Number(recordedAt)),
    dueAt: new Date(Number(dueAt)),
    runAt: runAt === null ? null : new Date(Number(runAt)),
  };
}

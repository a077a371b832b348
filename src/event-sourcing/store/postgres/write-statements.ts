import { planLocks, takeLocks, type Lock } from '../../database/locks.js';
import { jsonLists, prepared, type Statement, type TextRow } from '../../database/statement.js';
import { keyStatementsOf } from '../../privacy/postgres-key-table.js';
import { lockOf, type RowChange } from '../../projections/row-change.js';
import { FORBID, rowStatements, unguardedRowStatements } from '../../projections/row-statements.js';
import type { Write } from '../event-store.js';
import { ANNOUNCE_APPEND } from './log-order.js';
import { commandJson, eventJson } from './record-json.js';
import { checksOf, keyChangesOf, locksOf } from './write-guards.js';

const INSERT_ANSWERS = `
  INSERT INTO annals.answers (key, recorded_at, fingerprint, stream_ids, data, encoding)
  SELECT * FROM jsonb_to_recordset($1) AS answer (
    key text, "recordedAt" timestamptz, fingerprint text, "streamIds" text[], data jsonb, encoding jsonb)`;

const INSERT_COMMANDS = `
  INSERT INTO annals.commands (id, recorded_at, name, data, encoding, metadata)
  SELECT * FROM jsonb_to_recordset($1) AS command (
    id uuid, time timestamptz, name text, data jsonb, encoding jsonb, metadata jsonb)`;

const INSERT_EVENTS = `
  INSERT INTO annals.events (
    id, recorded_at, command_id, stream_id, stream_type, version, type, schema_version, data, encoding, metadata)
  SELECT * FROM jsonb_to_recordset($1) AS event (
    id uuid, time timestamptz, command uuid, stream text, kind text, version int,
    type text, schema int, data jsonb, encoding jsonb, metadata jsonb)
  RETURNING position`;

/**
 * Stores writes together. Positions are drawn last, under every lock, so writes that touch the same stream
 * or row get their positions in the order in which they touched it.
 */
export async function sendWrites(
  writes: readonly Write[],
  commit: (statements: Statement[]) => Promise<TextRow[][]>,
  /** Whether the transaction holds nothing else, and is allowed to write read models from its start. */
  { projecting = false } = {},
): Promise<number[][]> {
  const { locks, rows, own, answers, commands, events } = partsOf(writes);
  const appends = inserts(INSERT_EVENTS, events);
  const results = await commit([
    takeLocks(planLocks(locks)),
    checksOf(writes),
    ...keyStatementsOf(writes),
    ...inserts(INSERT_ANSWERS, answers),
    ...keyChangesOf(writes),
    ...(projecting ? unguardedRowStatements(rows) : rowStatements(rows)),
    ...(projecting && own.length > 0 ? [FORBID] : []),
    ...own,
    ...inserts(INSERT_COMMANDS, commands),
    ...(appends.length > 0 ? [ANNOUNCE_APPEND, ...appends] : []),
  ]);
  const positions = results.slice(results.length - appends.length).flat();
  let taken = 0;
  return writes.map(({ events }) => events.map(() => Number(positions[taken++][0])));
}

/** What the writes hold, by kind. Records are in JSON. */
interface Parts {
  readonly locks: Lock[];
  readonly rows: RowChange[];
  readonly own: Statement[];
  readonly answers: string[];
  readonly commands: string[];
  readonly events: string[];
}

/** In plain loops: every command comes through here, and `flatMap` is slow. */
function partsOf(writes: readonly Write[]): Parts {
  const parts: Parts = { locks: [], rows: [], own: [], answers: [], commands: [], events: [] };
  for (const write of writes) {
    for (const lock of locksOf(write)) parts.locks.push(lock);
    for (const row of write.sql?.rows ?? []) {
      parts.rows.push(row);
      parts.locks.push(lockOf(row));
    }
    for (const statement of write.sql?.statements ?? []) parts.own.push(statement);
    if (write.answer) parts.answers.push(JSON.stringify(write.answer));
    for (const command of write.commands) parts.commands.push(commandJson(command));
    for (const event of write.events) parts.events.push(eventJson(event));
  }
  return parts;
}

function inserts(text: string, records: readonly string[]): Statement[] {
  return jsonLists(records).map((list) => prepared(text, list));
}

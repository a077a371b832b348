import { planLocks, takeLocks } from '../../database/locks.js';
import { prepared, type Statement, type TextRow } from '../../database/statement.js';
import { keyStatementsOf } from '../../privacy/postgres-key-table.js';
import { lockOf } from '../../projections/row-change.js';
import { rowStatements } from '../../projections/row-statements.js';
import type { Write } from '../event-store.js';
import { ANNOUNCE_APPEND } from './log-order.js';
import { checksOf, keyChangesOf, locksOf } from './write-guards.js';

/** Far below the 256 MB that a jsonb value can have. */
const MAX_PARAMETER_LENGTH = 8 * 1024 * 1024;

const INSERT_ANSWERS = `
  INSERT INTO annals.answers (key, recorded_at, fingerprint, stream_ids, data, encoding)
  SELECT * FROM jsonb_to_recordset($1) AS answer (
    key text, "recordedAt" timestamptz, fingerprint text, "streamIds" text[], data jsonb, encoding jsonb)`;

const INSERT_COMMANDS = `
  INSERT INTO annals.commands (id, recorded_at, name, data, encoding, metadata)
  SELECT * FROM jsonb_to_recordset($1) AS command (
    id uuid, "recordedAt" timestamptz, name text, data jsonb, encoding jsonb, metadata jsonb)`;

const INSERT_EVENTS = `
  INSERT INTO annals.events (
    id, recorded_at, command_id, stream_id, stream_type, version, type, schema_version, data, encoding, metadata)
  SELECT * FROM jsonb_to_recordset($1) AS event (
    id uuid, "recordedAt" timestamptz, "commandId" uuid, "streamId" text, "streamType" text, version int,
    type text, "schemaVersion" int, data jsonb, encoding jsonb, metadata jsonb)
  RETURNING position`;

/**
 * Stores writes together. Positions are drawn last, under every lock, so writes that touch the same stream
 * or row get their positions in the order in which they touched it.
 */
export async function sendWrites(
  writes: readonly Write[],
  commit: (statements: Statement[]) => Promise<TextRow[][]>,
): Promise<number[][]> {
  const rows = writes.flatMap(({ sql }) => sql?.rows ?? []);
  const appends = inserts(
    INSERT_EVENTS,
    writes.flatMap(({ events }) => events),
  );
  const results = await commit([
    takeLocks(planLocks([...writes.flatMap(locksOf), ...rows.map(lockOf)])),
    ...checksOf(writes),
    ...keyStatementsOf(writes),
    ...inserts(
      INSERT_ANSWERS,
      writes.flatMap(({ answer }) => answer ?? []),
    ),
    ...keyChangesOf(writes),
    ...rowStatements(rows),
    ...writes.flatMap(({ sql }) => sql?.statements ?? []),
    ...inserts(
      INSERT_COMMANDS,
      writes.flatMap(({ commands }) => commands),
    ),
    ...(appends.length > 0 ? [ANNOUNCE_APPEND, ...appends] : []),
  ]);
  const positions = results.slice(results.length - appends.length).flat();
  let taken = 0;
  return writes.map(({ events }) => events.map(() => Number(positions[taken++][0])));
}

/** Records travel as JSON, so there is no limit on their number. */
function inserts(text: string, records: readonly object[]): Statement[] {
  const statements: Statement[] = [];
  let list = '';
  records.forEach((record, index) => {
    list += (list === '' ? '[' : ',') + JSON.stringify(record);
    if (list.length < MAX_PARAMETER_LENGTH && index < records.length - 1) return;
    statements.push(prepared(text, `${list}]`));
    list = '';
  });
  return statements;
}

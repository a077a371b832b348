import { DatabaseError } from '../../database/database-error.js';
import { lockOn, LockSpace, type Lock } from '../../database/locks.js';
import { prepared, type Statement } from '../../database/statement.js';
import {
  CHECK_ERASURES,
  ErasedMeanwhileError,
  NO_ERASURE,
  STALE_ERASURES,
} from '../../privacy/erasure-barrier.js';
import { SubjectErasedError } from '../../privacy/key-table.js';
import { SUBJECT_ERASED } from '../../privacy/postgres-key-table.js';
import type { Write } from '../event-store.js';
import { UniqueKeyTakenError, WriteConflictError } from '../store-errors.js';

const STALE_STREAMS = 'AN001';
const KEY_TAKEN = 'AN002';
const STALE_EPOCH = 'AN003';

/** The projections changed after the write was made. It is made again, for the new state. */
export class ProjectionsChangedError extends WriteConflictError {
  constructor() {
    super([]);
  }
}

const NAMED_FAILURES: Record<string, ((names: string[]) => Error) | undefined> = {
  [STALE_STREAMS]: (streamIds) => new WriteConflictError(streamIds),
  [KEY_TAKEN]: ([name]) => new UniqueKeyTakenError(name),
  [SUBJECT_ERASED]: ([subject]) => new SubjectErasedError(subject),
};

const CHECKS = `${CHECK_ERASURES}
  UNION ALL
  SELECT annals.refuse('${STALE_EPOCH}', 'the projections have changed', '')
  FROM annals.projection_epoch WHERE epoch <> ANY ($2::int[])
  UNION ALL
  SELECT annals.refuse('${STALE_STREAMS}', 'a stream has changed', json_agg(json_build_array(write, stream))::text)
  FROM json_to_recordset($3) AS expected (write int, stream text, event uuid)
  WHERE event IS DISTINCT FROM (SELECT id FROM annals.events WHERE stream_id = stream ORDER BY version DESC LIMIT 1)
  HAVING count(*) > 0`;

const RELEASE_KEYS = `
  DELETE FROM annals.unique_keys WHERE stream_id = ANY (ARRAY(SELECT json_array_elements_text($1)))`;

const CLAIM_KEYS = `
  WITH wanted AS (
    SELECT * FROM json_to_recordset($1) AS wanted (write int, hash text, name text, stream text)
  ), claimed AS (
    INSERT INTO annals.unique_keys (hash, name, stream_id) SELECT hash, name, stream FROM wanted
    ON CONFLICT DO NOTHING RETURNING hash, stream_id
  )
  SELECT annals.refuse('${KEY_TAKEN}', 'a unique key is taken', json_agg(json_build_array(write, name))::text)
  FROM (SELECT write, name FROM wanted FULL JOIN claimed ON (claimed.hash, stream_id) = (wanted.hash, stream)
        WHERE claimed.hash IS NULL) AS taken
  HAVING count(*) > 0`;

/** The locks on what a write reads and changes, apart from read models. */
export function locksOf({ expected, events, uniqueKeys, answer }: Write): Lock[] {
  const appended = new Set(events.map(({ streamId }) => streamId));
  const locks = expected.map(({ streamId }) => lockOn(LockSpace.stream, streamId, !appended.has(streamId)));
  locks.push(NO_ERASURE);
  for (const type of new Set(events.map(({ type }) => type)))
    locks.push(lockOn(LockSpace.eventType, type, true));
  for (const { keys } of uniqueKeys)
    for (const { hash } of keys) locks.push(lockOn(LockSpace.uniqueKey, hash));
  if (answer) locks.push(lockOn(LockSpace.idempotencyKey, answer.key));
  return locks;
}

/** A statement of its own after the locks, so that it sees what their last holder committed. */
export function checksOf(writes: readonly Write[]): Statement {
  const epochs = new Set<number>();
  const erasures = new Set<number>();
  const expected: object[] = [];
  const heads = new Map<string, string>();
  for (const [index, write] of writes.entries()) {
    if (write.sql?.epoch !== undefined) epochs.add(write.sql.epoch);
    if (write.erasures !== undefined) erasures.add(write.erasures);
    // A write that goes on from an earlier one of these stands or falls with that.
    for (const { streamId, eventId } of write.expected)
      if (heads.get(streamId) !== eventId) expected.push({ write: index, stream: streamId, event: eventId });
    for (const { streamId, id } of write.events) heads.set(streamId, id);
  }
  return prepared(CHECKS, `{${[...erasures].join()}}`, `{${[...epochs].join()}}`, JSON.stringify(expected));
}

export function keyChangesOf(writes: readonly Write[]): Statement[] {
  if (writes.every(({ uniqueKeys }) => uniqueKeys.length === 0)) return [];
  const owners = writes.flatMap(({ uniqueKeys }) => uniqueKeys.map(({ streamId }) => streamId));
  const wanted = writes.flatMap(({ uniqueKeys }, write) =>
    uniqueKeys.flatMap(({ streamId, keys }) => keys.map((key) => ({ ...key, write, stream: streamId }))),
  );
  return [prepared(RELEASE_KEYS, JSON.stringify(owners)), prepared(CLAIM_KEYS, JSON.stringify(wanted))];
}

/** The writes that a failed check names, by their index, each with its own error. */
export function culpritsOf(error: unknown): Map<number, Error> {
  const culprits = new Map<number, Error>();
  if (!(error instanceof DatabaseError)) return culprits;
  const toError = NAMED_FAILURES[error.sqlState ?? ''];
  if (!toError) return culprits;
  const found = JSON.parse(error.refusal ?? '[]') as [write: number, name: string][];
  for (const index of new Set(found.map(([write]) => write))) {
    const names = found.filter(([write]) => write === index).map(([, name]) => name);
    culprits.set(index, toError(names));
  }
  return culprits;
}

/**
 * The writes that were made before the latest change of projections or erasure, if that is what failed. Naming
 * them saves sending each alone to find out, on a connection of its own, just when writers are already held up.
 */
export function outdatedAmong(writes: readonly Write[], error: unknown): Map<number, unknown> {
  const sqlState = error instanceof DatabaseError ? error.sqlState : undefined;
  if (sqlState !== STALE_EPOCH && sqlState !== STALE_ERASURES) return new Map();
  const ages = writes.map(({ sql, erasures }) => (sqlState === STALE_EPOCH ? sql?.epoch : erasures));
  const oldest = Math.min(...ages.map((age) => age ?? Infinity));
  return new Map(ages.flatMap((age, index) => (age === oldest ? [[index, explain(error)]] : [])));
}

/** What the failure of a write that was sent alone means to its sender. */
export function explain(error: unknown): unknown {
  if (!(error instanceof DatabaseError)) return error;
  if (error.sqlState === STALE_EPOCH) return new ProjectionsChangedError();
  if (error.sqlState === STALE_ERASURES) return new ErasedMeanwhileError();
  if (error.constraint === 'answers_pkey') return new WriteConflictError([]);
  return culpritsOf(error).get(0) ?? error;
}

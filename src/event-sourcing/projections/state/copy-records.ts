import { prepared, type Statement } from '../../database/statement.js';
import type { Queryable } from '../../database/transaction.js';
import type { Copy, Slot, Stage } from './copy.js';

/** Makes each write that is under way start again, for the live copies as they are after this transaction. */
export const NEW_EPOCH = prepared('UPDATE annals.projection_epoch SET epoch = DEFAULT');

const SELECT = 'SELECT to_json(copy) FROM annals.projection_copies AS copy';

export type Copies = Partial<Record<Slot, Copy>>;

export async function readCopies(target: Queryable, name: string): Promise<Copies> {
  const copies = await select(target, prepared(`${SELECT} WHERE name = $1`, name));
  return Object.fromEntries(copies.map((copy) => [copy.slot, copy]));
}

export function readLiveCopies(target: Queryable): Promise<Copy[]> {
  return select(target, prepared(`${SELECT} WHERE slot = 'live'`));
}

/** Shared, it only keeps the copy in its slot. Otherwise it also keeps out all others who would write it. */
export async function lockCopy(
  transaction: Queryable,
  name: string,
  slot: Slot,
  shared = false,
): Promise<Copy | undefined> {
  const lock = prepared(
    `${SELECT} WHERE name = $1 AND slot = $2 FOR ${shared ? 'KEY SHARE' : 'UPDATE'}`,
    name,
    slot,
  );
  // A statement that waited for a cut-over sees neither the copy that left the slot nor the one that came.
  return (await select(transaction, lock))[0] ?? (await select(transaction, lock))[0];
}

export function declareProjection(name: string): Statement {
  return prepared('INSERT INTO annals.projections (name) VALUES ($1) ON CONFLICT DO NOTHING', name);
}

export function saveCopy(copy: Copy): Statement {
  return prepared(
    `INSERT INTO annals.projection_copies SELECT * FROM jsonb_populate_record(NULL::annals.projection_copies, $1)
     ON CONFLICT (name, slot) DO UPDATE SET (id, version, stage, types, tables, checkpoints) =
       (excluded.id, excluded.version, excluded.stage, excluded.types, excluded.tables, excluded.checkpoints)`,
    JSON.stringify(copy),
  );
}

export function forgetCopy({ name, slot }: Copy): Statement {
  return prepared('DELETE FROM annals.projection_copies WHERE name = $1 AND slot = $2', name, slot);
}

export function saveStage({ name, id }: Copy, stage: Stage): Statement {
  return prepared(
    'UPDATE annals.projection_copies SET stage = $3 WHERE name = $1 AND id = $2',
    name,
    id,
    stage,
  );
}

export function saveCheckpoint({ name, slot }: Copy, position: number, lane = 0): Statement {
  return prepared(
    'UPDATE annals.projection_copies SET checkpoints[$3::int] = $4 WHERE name = $1 AND slot = $2',
    ...[name, slot, String(lane + 1), String(position)],
  );
}

async function select(target: Queryable, statement: Statement): Promise<Copy[]> {
  return (await target.send([statement]))[0].map(([json]) => JSON.parse(json) as Copy);
}

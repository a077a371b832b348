import { prepared, type Statement } from '../database/statement.js';
import type { Lease } from './leases.js';

/** The SQLSTATE with which a write is refused whose lease has ended. */
export const FENCED = 'AN040';

/** The position is compared too: a commit whose answer was lost may have moved it. */
const MOVE = `
  WITH moved AS (
    UPDATE annals.checkpoints
    SET position = $5, failed_position = $6, attempts = $7, error = $8, retry_at = now() + $9 * interval '1 ms'
    WHERE name = $1 AND partition = $2 AND lease = $3 AND position = $4
    RETURNING 1
  )
  SELECT annals.refuse('${FENCED}', 'the lease has ended', '') WHERE NOT EXISTS (SELECT FROM moved)`;

const CHECK = `
  SELECT annals.refuse('${FENCED}', 'the lease has ended', '')
  WHERE NOT EXISTS (SELECT FROM annals.checkpoints WHERE name = $1 AND partition = $2 AND lease = $3)`;

/** Fails if the lease has ended. Only a move is a fence; this spares outside effects that would be repeats. */
export function checkLease({ name, partition, lease }: Lease): Statement {
  return prepared(CHECK, name, String(partition), lease);
}

/** The failure of the event that follows a checkpoint. */
export interface Failure {
  readonly position: number;
  readonly attempts: number;
  readonly error: string;
  /** Null stops the partition. */
  readonly retryInMs: number | null;
}

/** Moves a checkpoint, or fails the transaction that it is part of if the lease has ended. */
export function moveCheckpoint(lease: Lease, from: number, to: number, failure?: Failure): Statement {
  const { position, attempts = 0, error, retryInMs } = failure ?? {};
  const values = [lease.name, lease.partition, lease.lease, from, to, position, attempts, error, retryInMs];
  return prepared(MOVE, ...values.map((value) => value?.toString() ?? null));
}

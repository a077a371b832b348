import { takeLocks } from '../../database/locks.js';
import { prepared, type Statement } from '../../database/statement.js';
import { NO_ERASURE } from '../../privacy/erasure-barrier.js';

/** How a replay is sized, watched and stopped. */
export interface ReplayOptions {
  readonly batchSize?: number;
  readonly signal?: AbortSignal;
  /** After each batch, with the number of its stored events and the position reached. */
  readonly onBatch?: (events: number, position: number) => void;
  /** Sent before each batch. It fails once the caller has lost the right to write. */
  readonly fence?: readonly Statement[];
}

export const DEFAULT_BATCH_SIZE = 50_000;

/** Starts each transaction that writes a copy. No erasure overlaps it, and a process that freezes in it loses it. */
export const COPY_WRITE: Statement[] = [
  takeLocks([NO_ERASURE]),
  prepared(`SELECT set_config('idle_in_transaction_session_timeout', '30s', true)`),
];

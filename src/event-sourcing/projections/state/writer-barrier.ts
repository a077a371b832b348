import { setTimeout as sleep } from 'node:timers/promises';
import { AnnalsError } from '../../annals-error.js';
import { isTransient, LOCK_NOT_AVAILABLE, sqlStateOf } from '../../database/database-error.js';
import { lockOn, LockSpace, planLocks, takeLocks } from '../../database/locks.js';
import { prepared, type Statement } from '../../database/statement.js';
import type { Queryable } from '../../database/transaction.js';

/** Whoever comes later queues behind a waiting lock, so no wait lasts longer than this. */
const ATTEMPT = '60ms';
const MAX_PAUSE_MS = 1000;

/** The second setting frees the writers if this process freezes. */
export const BRIEFLY = prepared(`
  SELECT set_config('lock_timeout', '${ATTEMPT}', true), set_config('idle_in_transaction_session_timeout', '5s', true)`);

export function waitForLocks(time: string): Statement {
  return prepared(`SELECT set_config('lock_timeout', $1, true)`, time);
}

/**
 * Waits for the writers of these events, and keeps new ones out until the transaction ends. Gives a position
 * at or below which all such events so far lie, and above which all later ones will.
 */
export async function raiseBarrier(transaction: Queryable, types: readonly string[]): Promise<number> {
  const [, [[head]]] = await transaction.send([
    takeLocks(planLocks(types.map((type) => lockOn(LockSpace.eventType, type)))),
    prepared('SELECT coalesce(max(position), 0) FROM annals.events'),
  ]);
  return Number(head);
}

/** How long to go on trying. */
export interface Patience {
  readonly timeoutMs: number;
  readonly signal?: AbortSignal;
}

/** Repeats a transaction that gave up on a lock, with growing pauses in which all others go ahead. */
export async function inShortAttempts<T>(
  name: string,
  { timeoutMs, signal }: Patience,
  attempt: () => Promise<T>,
): Promise<T> {
  const deadline = Date.now() + timeoutMs;
  for (let pause = 50; ; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
    signal?.throwIfAborted();
    try {
      return await attempt();
    } catch (cause) {
      if (sqlStateOf(cause) !== LOCK_NOT_AVAILABLE && !isTransient(cause)) throw cause;
      if (Date.now() >= deadline) {
        const message =
          `The projection ${name} is held by a long transaction, which reads its tables or writes its events. ` +
          'Nothing was changed. Try again when that has ended.';
        throw new AnnalsError('unavailable', 'projection-blocked', message, { cause });
      }
    }
    await sleep(pause * (0.5 + Math.random()));
  }
}

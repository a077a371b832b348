import { AnnalsError } from '../annals-error.js';
import { DatabaseError, isTransient, sqlStateOf } from '../database/database-error.js';
import type { SubscriberOptions } from './subscriber.js';

/** The pause before the next attempt, or null if there is to be none. */
export function pauseAfter(attempts: number, error: unknown, options: SubscriberOptions): number | null {
  const { retries = 10, backoffMs = 200, maxBackoffMs = 30_000 } = options;
  if (attempts > retries && !isPassing(error)) return null;
  const pause = Math.min(backoffMs * 2 ** (attempts - 1), Math.max(backoffMs, maxBackoffMs));
  // A little apart, so that subscribers that failed together do not come back together.
  return Math.ceil(pause * (0.8 + 0.2 * Math.random()));
}

/** A database that is away, or an application that is overloaded, is no fault of the event. */
function isPassing(error: unknown): boolean {
  const known = sqlStateOf(error) && !(error instanceof DatabaseError) ? new DatabaseError(error) : error;
  return isTransient(error) || (known instanceof AnnalsError && known.kind === 'unavailable');
}

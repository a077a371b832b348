import { AnnalsError } from '../annals-error.js';
import { isPassing } from '../outages/passing-error.js';
import type { SubscriberOptions } from './subscriber.js';

/** How often an event has failed. */
export interface Tries {
  /** By its own fault. Only these use up its retries. */
  readonly attempts: number;
  /** Since the last of those, because something was unavailable, or this code too old. */
  readonly outages: number;
}

export function afterFailure({ attempts, outages }: Tries, error: unknown): Tries {
  // In a rolling deploy, the event waits for a node of the release that wrote it.
  const isNewer = error instanceof AnnalsError && error.code === 'unknown-event-version';
  return isPassing(error) || isNewer
    ? { attempts, outages: outages + 1 }
    : { attempts: attempts + 1, outages: 0 };
}

/** The pause before the next attempt, or null if there is to be none. */
export function pauseAfter({ attempts, outages }: Tries, options: SubscriberOptions): number | null {
  const { retries = 10, backoffMs = 200, maxBackoffMs = 30_000 } = options;
  if (outages === 0 && attempts > retries) return null;
  const pause = Math.min(backoffMs * 2 ** ((outages || attempts) - 1), Math.max(backoffMs, maxBackoffMs));
  // A little apart, so that subscribers that failed together do not come back together.
  return Math.ceil(pause * (0.8 + 0.2 * Math.random()));
}

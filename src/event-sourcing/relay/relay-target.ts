import { AnnalsError, UsageError } from '../annals-error.js';
import type { CloudEvent } from './cloud-event.js';

/** Where a relay sends its events. */
export interface RelayTarget {
  /** Resolves once the event is safe. After a failure it is called again with the same event. */
  publish(event: CloudEvent): Promise<void>;
  /** Called at start, where a failure stops the application. It must not need the broker. */
  prepare?(): Promise<void>;
  /** Called when the application stops. */
  close?(): Promise<void>;
}

const DEFAULT_TIMEOUT_MS = 5000;
/** Node fires a longer timer at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export function timeoutOf({ timeoutMs = DEFAULT_TIMEOUT_MS }: { readonly timeoutMs?: number }): number {
  if (typeof timeoutMs === 'number' && timeoutMs >= 1 && timeoutMs <= MAX_TIMEOUT_MS) return timeoutMs;
  throw new UsageError(
    'invalid-option',
    `A target's timeoutMs must be a number from 1 to ${MAX_TIMEOUT_MS}.`,
  );
}

export function brokerUnavailable(broker: string, cause: unknown): AnnalsError {
  const { message, code } = (cause ?? {}) as { message?: string; code?: string };
  const reason = message || code || String(cause);
  return new AnnalsError('unavailable', 'broker-unavailable', `${broker} took no event: ${reason}`, {
    cause,
  });
}

export function tooLargeForBroker({ id, type }: CloudEvent, bytes: number, limit: string): AnnalsError {
  return new AnnalsError(
    'too-large',
    'too-large-for-broker',
    `The event ${id} (${type}) takes ${bytes} bytes, which with its headers is over ${limit}. ` +
      'Raise that limit, or pass the event with: annals subscriptions skip',
  );
}

import { AnnalsError } from '../annals-error.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { confidentialIn, scrubbedMessage, withoutRows } from '../privacy/scrub-failure.js';

/** An error as one line that may be stored and logged, without the events' personal data and secrets. */
export function describeFailure(error: unknown, events: readonly EventEnvelope[]): string {
  return `${kindOf(withoutRows(error))}: ${scrubbedMessage(error, events.flatMap(confidentialIn))}`;
}

/** The same for an event that cannot be read, so that its values are unknown: no foreign message is kept. */
export function describeUnreadable(error: unknown): string {
  if (error instanceof AnnalsError && error.cause === undefined) return describeFailure(error, []);
  return `${kindOf(error)}: The event cannot be read. Run "annals verify" for the cause.`;
}

function kindOf(error: unknown): string {
  const name = (error as object | undefined)?.constructor?.name ?? 'Error';
  return error instanceof AnnalsError ? `${name} (${error.code})` : name;
}

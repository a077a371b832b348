import type { DeadLetter, Page, SubscriptionStatus } from '../event-sourcing/index.js';
import { tableLines } from './table-lines.js';
import { inert } from './terminal.js';

const HEADINGS = ['name', 'state', 'position', 'lag', 'oldest', 'dead letters', 'nodes'];

/** A table of subscribers, and below it what they fail at. */
export function describeSubscribers(subscribers: readonly SubscriptionStatus[]): string {
  if (subscribers.length === 0) return 'There are no subscribers.';
  const table = tableLines([HEADINGS, ...subscribers.map(cells)]);
  return [...table, ...subscribers.flatMap(failures)].map((line) => inert(line.trimEnd())).join('\n');
}

/** A line for each dead letter. */
export function describeDeadLetters({ items, next }: Page<DeadLetter>): string[] {
  const lines = items.map(
    ({ position, eventType, streamId, heldBack, error }) =>
      `parked at ${position} (${eventType} of ${streamId}, ${heldBack} held back): ${error}`,
  );
  return [...lines, ...(next ? [`There are more. Add --cursor ${next}`] : [])].map(inert);
}

function cells({
  name,
  state,
  position,
  lag,
  lagSeconds,
  deadLetters,
  partitions,
}: SubscriptionStatus): string[] {
  const nodes = [...new Set(partitions.flatMap(({ owner }) => owner ?? []))].join(', ') || '-';
  const oldest = lag > 0 ? `${Math.round(lagSeconds)} s` : '-';
  return [name, state, position, lag, oldest, deadLetters, nodes].map(String);
}

function failures({ name, partitions }: SubscriptionStatus): string[] {
  return partitions.flatMap(({ failure }) => {
    if (!failure) return [];
    const { position, eventType, attempts, retryAt, error } = failure;
    const outlook = retryAt ? `next at ${retryAt.toISOString()}` : 'stopped';
    return `${name} failed at ${position} (${eventType}, attempt ${attempts}, ${outlook}): ${error}`;
  });
}

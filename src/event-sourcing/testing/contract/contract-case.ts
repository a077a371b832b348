import type { EventStore } from '../../store/event-store.js';
import { show } from '../matching/diff.js';
import { errorMatches, showError, showPattern, type ErrorPattern } from '../matching/error-pattern.js';
import { sameValue } from '../matching/same-value.js';

const MAX_SHOWN = 2000;

/** One thing that every `EventStore` must do. */
export interface ContractCase {
  readonly name: string;
  /** Throws if the store, which must be empty, does not. `rival` is the same data as another process has it. */
  check(store: EventStore, rival?: EventStore): Promise<void>;
}

/** Checks by name. */
export type Cases = Record<string, (store: EventStore, rival: EventStore) => Promise<void>>;

export function assertSame(what: string, actual: unknown, expected: unknown): void {
  if (sameValue(expected, actual)) return;
  const [wanted, found] = [expected, actual].map((value) => show(value).slice(0, MAX_SHOWN));
  throw new Error(`The store is wrong about ${what}.\n\n- ${wanted}\n+ ${found}`);
}

export async function assertRefused(write: Promise<unknown>, ...patterns: ErrorPattern[]): Promise<void> {
  const [outcome] = await Promise.allSettled([write]);
  const unmet = patterns.find(
    (pattern) => outcome.status === 'fulfilled' || !errorMatches(pattern, outcome.reason),
  );
  if (unmet === undefined) return;
  const found = outcome.status === 'fulfilled' ? 'took it' : `failed with ${showError(outcome.reason)}`;
  throw new Error(`The store was to refuse a write with ${showPattern(unmet)}, but ${found}.`);
}

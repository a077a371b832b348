import { UsageError } from '../annals-error.js';
import type { EventSourcingOptions } from '../options.js';

export type Tuning = Required<Omit<NonNullable<EventSourcingOptions['scheduling']>, 'run'>>;

const DEFAULTS: Tuning = { pollMs: 1000, leaseMs: 6000, retries: 10, backoffMs: 1000, concurrency: 4 };
const MAX = 86_400_000;

export function tuningOf({ scheduling }: EventSourcingOptions): Tuning {
  const tuning = { ...DEFAULTS };
  for (const name of Object.keys(DEFAULTS) as (keyof Tuning)[]) {
    const value = (tuning[name] = scheduling?.[name] ?? DEFAULTS[name]);
    const min = name === 'retries' ? 0 : 1;
    if (!Number.isInteger(value) || value < min || value > MAX)
      throw new UsageError(
        'invalid-option',
        `scheduling.${name} must be a whole number from ${min} to ${MAX}, not ${value}.`,
      );
  }
  return tuning;
}

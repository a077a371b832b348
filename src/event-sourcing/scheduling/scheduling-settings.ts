import { UsageError } from '../annals-error.js';

/** How scheduled commands are run. */
export interface SchedulingSettings {
  /** Whether this node runs them when they are due. It schedules either way. Default: `backgroundWork`. */
  readonly run?: boolean;
  /** How often a node looks for due commands. Default: 1,000. */
  readonly pollMs?: number;
  /** How long after a node was last heard of another takes over its commands. Default: 6,000. */
  readonly leaseMs?: number;
  /** How often a command is tried before it is kept as failed. Default: 10. */
  readonly attempts?: number;
  /** The pause after a first failure. It doubles with each further one, up to an hour. Default: 1,000. */
  readonly backoffMs?: number;
  /** How many a node runs at once. Each may hold a connection. Default: 4. */
  readonly concurrency?: number;
}

export interface SchedulingOptions {
  readonly scheduling?: SchedulingSettings;
}

export type Tuning = Required<Omit<SchedulingSettings, 'run'>>;

const DEFAULTS: Tuning = { pollMs: 1000, leaseMs: 6000, attempts: 10, backoffMs: 1000, concurrency: 4 };
const MAX = 86_400_000;

export function tuningOf({ scheduling }: SchedulingOptions): Tuning {
  const tuning = { ...DEFAULTS };
  for (const name of Object.keys(DEFAULTS) as (keyof Tuning)[]) {
    const value = (tuning[name] = scheduling?.[name] ?? DEFAULTS[name]);
    if (!Number.isInteger(value) || value < 1 || value > MAX)
      throw new UsageError(
        'invalid-option',
        `scheduling.${name} must be a whole number from 1 to ${MAX}, not ${value}.`,
      );
  }
  return tuning;
}

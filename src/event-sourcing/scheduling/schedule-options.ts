import { types } from 'node:util';
import { invalidField } from '../annals-error.js';

/** When a command is due: at a time, which may be past, or after a delay. */
export type ScheduleOptions = (
  { readonly at: Date; readonly afterMs?: undefined } | { readonly afterMs: number; readonly at?: undefined }
) & {
  /** Replaces the command that waits under this key. It is stored in clear. Default: a new one. */
  readonly key?: string;
};

export function dueTime({ at, afterMs }: ScheduleOptions, now: Date): Date {
  if ((at === undefined) === (afterMs === undefined))
    throw invalidField('The schedule', 'at', 'or afterMs must be given, and not both');
  if (afterMs !== undefined && !(Number.isFinite(afterMs) && afterMs >= 0))
    throw invalidField('The schedule', 'afterMs', 'must be a number of milliseconds from 0');
  const due = afterMs === undefined ? at : new Date(now.getTime() + afterMs);
  if (types.isDate(due) && due.getUTCFullYear() >= 1 && due.getUTCFullYear() <= 9999) return new Date(due);
  throw invalidField(
    'The schedule',
    at === undefined ? 'afterMs' : 'at',
    'must give a date in the years 1 to 9999',
  );
}

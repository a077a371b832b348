import { InvalidArgumentError, type Command } from 'commander';
import type { EventFilter } from '../event-sourcing/index.js';
import { wholeNumber } from './whole-number.js';

/** The filter as the options give it. */
export interface FilterOptions extends Omit<EventFilter, 'types'> {
  readonly type?: string[];
}

/** Gives a command one option for each condition of the store's filter. */
export function withFilterOptions(command: Command): Command {
  return command
    .option('--id <uuid>', 'the event with this id', lowerCase)
    .option('--stream-id <id>', 'events of this stream')
    .option('--stream-type <name>', 'events of streams of this type')
    .option('--type <name>', 'events of this type; repeat it for several', collect)
    .option('--from <time>', 'recorded at or after this time', time)
    .option('--to <time>', 'recorded before this time', time)
    .option('--after-position <number>', 'events above this position', wholeNumber)
    .option('--command-id <uuid>', 'events of this command', lowerCase)
    .option('--correlation-id <id>', 'events with this correlation id')
    .option('--data <json>', 'values that the fields must contain', jsonObject)
    .option('--metadata <json>', 'values that the metadata must contain', jsonObject);
}

export function filterOf({ type, ...conditions }: FilterOptions): EventFilter {
  return type ? { ...conditions, types: type } : conditions;
}

function lowerCase(text: string): string {
  return text.toLowerCase();
}

function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** A time of day needs its offset, or the answer would depend on the machine. */
function time(text: string): Date {
  const day = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1];
  // Date would take 30 February for a day in March.
  if (day && !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day))
    return new Date(text);
  throw new InvalidArgumentError(
    'Write it as 2026-03-01 (UTC), 2026-03-01T12:00Z or 2026-03-01T12:00+01:00.',
  );
}

function jsonObject(text: string): object {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // Refused below, like any other text that is no object.
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new InvalidArgumentError('It must be a JSON object, such as {"amount":5}.');
}

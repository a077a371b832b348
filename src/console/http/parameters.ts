import { invalidField } from '../../event-sourcing/annals-error.js';
import { isStorableText } from '../../event-sourcing/serialization/payload.js';
import { UUID } from '../../event-sourcing/store/event-filter.js';

export const PAGING = ['limit', 'cursor'];

const MAX_TEXT = 2000;
const TIME = /^(?!0000)(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d))?$/;

/** The values of a query or a body. An empty one counts as absent. */
export class Parameters {
  private readonly values: Record<string, unknown>;

  /** A misspelt condition must not come to mean "any", so other names are refused. */
  constructor(values: unknown, known: readonly string[]) {
    this.values = typeof values === 'object' ? { ...values } : {};
    const unknown = Object.keys(this.values).find((name) => !known.includes(name));
    if (unknown !== undefined) refuse(unknown.slice(0, 100), `is not one of ${known.join(', ')}`);
  }

  text(name: string): string | undefined {
    const value = this.values[name];
    if (value === undefined || value === '') return undefined;
    if (typeof value === 'string' && value.length <= MAX_TEXT && isStorableText(value)) return value;
    return refuse(name, `must be one text of at most ${MAX_TEXT} characters, without NUL`);
  }

  required(name: string): string {
    return this.text(name) ?? refuse(name, 'is required');
  }

  whole(name: string, min: number, max = Number.MAX_SAFE_INTEGER): number | undefined {
    const value = typeof this.values[name] === 'number' ? String(this.values[name]) : this.text(name);
    if (value === undefined) return undefined;
    if (/^\d{1,16}$/.test(value) && +value >= min && +value <= max) return +value;
    return refuse(name, `must be a whole number from ${min} to ${max}`);
  }

  oneOf<Choice extends string>(name: string, ...choices: Choice[]): Choice | undefined {
    const value = this.text(name) as Choice | undefined;
    return value === undefined || choices.includes(value)
      ? value
      : refuse(name, `must be ${choices.join(' or ')}`);
  }

  uuid(name: string): string | undefined {
    const value = this.text(name)?.toLowerCase();
    return value === undefined || UUID[1](value) ? value : refuse(name, 'must be a UUID');
  }

  time(name: string): Date | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    const [time, day] = [new Date(value), TIME.exec(value)?.[1]];
    const year = time.getUTCFullYear();
    // JavaScript would take February 30 for a day in March.
    if (day && year >= 1 && year <= 9999 && new Date(day).toJSON()?.startsWith(day)) return time;
    return refuse(name, 'must be a time such as 2026-01-31T12:00:00Z');
  }

  get limit(): number {
    return this.whole('limit', 1, 200) ?? 50;
  }
}

export function refuse(name: string, problem: string): never {
  throw invalidField('The request', name, problem);
}

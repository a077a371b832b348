import { field, type Presence } from './field.js';

const TIME = /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)$/;
const A_TIME = 'an ISO 8601 time with its zone, such as 2026-01-31T12:00:00Z';
/** What is stored starts with a year that keeps four digits in any zone. */
const STORED = /^[1-8]\d{3}-/;

/** Date takes 30 February for a day in March. */
function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
}

/** A time without a zone is refused: its meaning would depend on where the server stands. */
function isTime(text: string): boolean {
  const year = new Date(text).getUTCFullYear();
  return isDay(TIME.exec(text)?.[1] ?? '') && year >= 1 && year <= 9999;
}

/** A day of the calendar, or none. */
export function Day(): PropertyDecorator {
  const holds = (value: unknown): boolean => typeof value === 'string' && STORED.test(value) && isDay(value);
  return field('nullable', 'a date such as 2026-01-31', holds, { type: String, format: 'date' });
}

/** A moment. */
export function Time(presence: Presence = 'required'): PropertyDecorator {
  const holds = (value: unknown): boolean => typeof value === 'string' && STORED.test(value) && isTime(value);
  return field(presence, A_TIME, holds, { type: String, format: 'date-time' });
}

/** An optional moment in a query string. `withPlus` makes it fit for `Date`. */
export function QueryTime(description: string): PropertyDecorator {
  const holds = (value: unknown): boolean => typeof value === 'string' && isTime(withPlus(value));
  return field('optional', A_TIME, holds, { type: String, format: 'date-time', description });
}

/** A zone's plus that was not escaped in the URL arrives as a space. */
export function withPlus(time: string): string {
  return time.replace(' ', '+');
}

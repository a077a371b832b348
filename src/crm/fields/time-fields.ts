import { field, type Presence } from './field.js';

const TIME = /^(.{10})T([01]\d|2[0-3]):\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)$/;

function isDay(value: unknown): boolean {
  // Date takes 30 February for a day in March.
  return (
    typeof value === 'string' &&
    /^[1-8]\d{3}-\d\d-\d\d$/.test(value) &&
    new Date(value).toJSON()?.startsWith(value)
  );
}

/** A time without a zone is refused: its meaning would depend on where the server stands. */
function isTime(value: unknown): boolean {
  return typeof value === 'string' && isDay(TIME.exec(value)?.[1]) && !Number.isNaN(Date.parse(value));
}

/** A day of the calendar, or none. */
export function Day(): PropertyDecorator {
  return field('nullable', 'a date such as 2026-01-31', isDay, { type: String, format: 'date' });
}

/** A moment. */
export function Time(presence: Presence = 'required'): PropertyDecorator {
  const expected = 'an ISO 8601 time with its zone, such as 2026-01-31T12:00:00Z';
  return field(presence, expected, isTime, { type: String, format: 'date-time' });
}

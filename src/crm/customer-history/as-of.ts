import { InvalidInputError } from '../../event-sourcing/index.js';

/** A plus that was not escaped in the URL arrives as a space. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):\d\d(:\d\d(\.\d{1,9})?)?(Z|[+ -]\d\d:\d\d)$/;

/** A time without a zone is refused: its meaning would depend on where the server stands. */
export function parseAsOf(value: unknown): Date {
  const [text, day] = (typeof value === 'string' && ISO_TIME.exec(value)) || [''];
  const time = new Date(text.replace(' ', '+'));
  // Date takes 30 February for a day in March.
  if (time.getUTCFullYear() >= 1 && time.getUTCFullYear() <= 9999 && new Date(day).toJSON()?.startsWith(day))
    return time;
  throw new InvalidInputError('The query', {
    asOf: ['asOf must be one ISO 8601 time with its zone, such as 2026-01-31T12:00:00Z'],
  });
}

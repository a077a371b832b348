import { AnnalsError } from '../annals-error.js';
import { DatabaseError, sqlStateOf } from '../database/database-error.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { FILTERED, marksOf } from '../serialization/field-marks.js';

const MAX_LENGTH = 1000;
const PERSONAL_METADATA = ['remoteIp', 'userAgent', 'referer'];
/** Addresses, credentials in a URL, and what follows a word that announces a secret. */
const SENSITIVE =
  /(?<=:\/\/)[^\s/@]+(?=@)|[^\s@<>"'(),:/]+@[^\s@<>"'(),:/]+\.\p{L}+|(?<=\b(?:bearer |basic |(?:password|token|secret|api_?key)["']? ?[=:] ?))\S+/giu;

/** An error as one line that may be stored and logged, without the events' personal data and secrets. */
export function describeFailure(error: unknown, events: readonly EventEnvelope[]): string {
  const shown = sqlStateOf(error) && !(error instanceof DatabaseError) ? new DatabaseError(error) : error;
  const text = typeof shown === 'string' ? shown : (shown as Error | undefined)?.message;
  let message = (typeof text === 'string' ? text : 'no message').slice(0, 8 * MAX_LENGTH);
  message = message.replace(SENSITIVE, FILTERED);
  const words = new Set(events.flatMap(markedValues).flatMap(wordsOf));
  message = message.replace(WORD, (word) => (words.has(word.toLowerCase()) ? FILTERED : word));
  const line = message
    .replace(/\[filtered\](\W{0,3}\[filtered\])+/g, FILTERED)
    .replace(/[\p{Cc}\p{Cs}]+/gu, ' ');
  return `${kindOf(shown)}: ${[...line].slice(0, MAX_LENGTH).join('')}`;
}

/** The same for an event that cannot be read, so that its values are unknown: no foreign message is kept. */
export function describeUnreadable(error: unknown): string {
  if (error instanceof AnnalsError && error.cause === undefined) return describeFailure(error, []);
  return `${kindOf(error)}: The event cannot be read. Run "annals verify" for the cause.`;
}

/** The lines of a stack that say where, without the message. */
export function framesOf(error: unknown): string | undefined {
  const { stack, message } = (error ?? {}) as Partial<Error>;
  if (typeof stack !== 'string' || typeof message !== 'string') return undefined;
  return stack
    .replace(message, '')
    .match(/^ {4}at .*$/gm)
    ?.join('\n');
}

const WORD = /[\p{L}\p{M}\p{N}]+/gu;

function kindOf(error: unknown): string {
  const name = (error as object | undefined)?.constructor?.name ?? 'Error';
  return error instanceof AnnalsError ? `${name} (${error.code})` : name;
}

function markedValues({ data, metadata }: EventEnvelope): unknown[] {
  const fields = marksOf(data.constructor).map(({ field }): unknown => Reflect.get(data, field));
  return [...fields, ...PERSONAL_METADATA.map((key) => metadata[key])];
}

/** Word by word, since a message may hold a value in part, in another case, or between other marks. */
function wordsOf(value: unknown): string[] {
  if (value instanceof Date) return wordsOf([value.toISOString(), value.toDateString()]);
  if (value instanceof Map || value instanceof Set) return wordsOf([...value]);
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(wordsOf);
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return [];
  return String(value).toLowerCase().match(WORD) ?? [];
}

import { types } from 'node:util';
import { DatabaseError, sqlStateOf } from '../database/database-error.js';
import { FILTERED, marksOf } from '../serialization/field-marks.js';

const MAX_LENGTH = 1000;
const PERSONAL_METADATA = ['remoteIp', 'userAgent', 'referer'];
/** Addresses, credentials in a URL, and what follows a word that announces a secret. */
const SENSITIVE =
  /(?<=:\/\/)[^\s/@]+(?=@)|[^\s@<>"'(),:/]+@[^\s@<>"'(),:/]+\.\p{L}+|(?<=\b(?:bearer |basic |(?:password|token|secret|api_?key)["']? ?[=:] ?))\S+/giu;
const WORD = /[\p{L}\p{M}\p{N}]+/gu;

/** An event's personal and secret values, with those of its metadata. */
export function confidentialIn(event: {
  data: object;
  metadata?: Readonly<Record<string, unknown>>;
}): unknown[] {
  const { data, metadata } = event;
  const fields = marksOf(data.constructor).map(({ field }): unknown => Reflect.get(data, field));
  return [...fields, ...PERSONAL_METADATA.map((key) => metadata?.[key])];
}

/** An error of pg or TypeORM carries rows and parameters, so it gives way to one that does not. */
export function withoutRows(error: unknown): unknown {
  return sqlStateOf(error) && !(error instanceof DatabaseError) ? new DatabaseError(error) : error;
}

/** An error's message as one line that may be stored and logged, without the words of these values. */
export function scrubbedMessage(error: unknown, values: readonly unknown[]): string {
  const text = messageOf(withoutRows(error)) ?? 'no message';
  const words = new Set(values.flatMap(wordsOf));
  const line = text
    .slice(0, 8 * MAX_LENGTH)
    .replace(SENSITIVE, FILTERED)
    .replace(WORD, (word) => (words.has(word.toLowerCase()) ? FILTERED : word))
    .replace(/\[filtered\](\W{0,3}\[filtered\])+/g, FILTERED)
    .replace(/[\p{Cc}\p{Cs}]+/gu, ' ');
  return [...line].slice(0, MAX_LENGTH).join('');
}

/** For an error that wraps this one. Loggers print causes, so one that tells too much keeps only its frames. */
export function scrubbed(error: unknown, values: readonly unknown[]): { message: string; cause: unknown } {
  const message = scrubbedMessage(error, values);
  if (message === messageOf(error)) return { message, cause: error };
  const stack = `Error: ${message}\n${framesOf(error) ?? ''}`;
  return { message, cause: Object.assign(new Error(message), { stack }) };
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

function messageOf(error: unknown): string | undefined {
  const text: unknown = typeof error === 'string' ? error : (error as Error | undefined)?.message;
  return typeof text === 'string' ? text : undefined;
}

/** Word by word, since a message may hold a value in part, in another case, or between other marks. */
function wordsOf(value: unknown): string[] {
  if (types.isDate(value)) return wordsOf([value.toJSON(), value.toDateString()]);
  if (types.isMap(value) || types.isSet(value)) return wordsOf([...value]);
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(wordsOf);
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return [];
  return String(value).toLowerCase().match(WORD) ?? [];
}

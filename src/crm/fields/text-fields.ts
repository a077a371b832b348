import { isEmail } from 'class-validator';
import { field, type Presence } from './field.js';

/** The most characters in a name or a title. */
const MAX_LINE = 200;
/** What `isLine` asks for, in words. */
export const A_LINE = `one line of 1 to ${MAX_LINE} printable characters`;
const MAX_TEXT = 10_000;

/** Surrounding spaces are allowed, since they come with pasted text. Handlers trim them. */
function isText(value: unknown, max: number, unprintable: RegExp): value is string {
  if (typeof value !== 'string' || value.length > 4 * max) return false;
  const text = value.trim();
  return text !== '' && [...text].length <= max && !unprintable.test(text);
}

/** Whether a value can be a name or a title. */
export function isLine(value: unknown): value is string {
  return isText(value, MAX_LINE, /[\p{Cc}\p{Cs}]/u);
}

/** A name or a title. */
export function Line(presence: Presence = 'required'): PropertyDecorator {
  return field(presence, A_LINE, isLine, {
    type: String,
    maxLength: MAX_LINE,
  });
}

/** Free text, which may have line breaks and tabs. */
export function FreeText(presence: Presence = 'required'): PropertyDecorator {
  const holds = (value: unknown): boolean => isText(value, MAX_TEXT, /(?![\t\n\r])[\p{Cc}\p{Cs}]/u);
  return field(presence, `printable text of 1 to ${MAX_TEXT} characters`, holds, {
    type: String,
    maxLength: MAX_TEXT,
  });
}

/** An email address. */
export function Email(presence: Presence = 'nullable'): PropertyDecorator {
  const holds = (value: unknown): boolean => isText(value, 254, /[\p{Cc}\p{Cs}]/u) && isEmail(value.trim());
  return field(presence, 'an email address', holds, { type: String, format: 'email', maxLength: 254 });
}

/** A phone number as people write it, or none. */
export function Phone(): PropertyDecorator {
  const holds = (value: unknown): boolean =>
    isText(value, 40, /\p{Cc}/u) &&
    /^\(?\+?[\d\s()./-]+((x|ext\.?) ?\d+)?$/i.test(value.trim()) &&
    /(\d\D*){3}/.test(value);
  return field('nullable', 'a phone number, such as +44 20 7946 0123', holds, {
    type: String,
    maxLength: 40,
  });
}

/** What a list is searched for. */
export function SearchWords(description: string): PropertyDecorator {
  const holds = (value: unknown): boolean =>
    typeof value === 'string' && value.length <= 254 && !value.includes('\0');
  return field('optional', 'one text of at most 254 characters', holds, { type: String, description });
}

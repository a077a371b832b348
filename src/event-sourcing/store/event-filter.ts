import type { Type } from '@nestjs/common';
import { types } from 'node:util';
import { invalidField } from '../annals-error.js';
import { isPlainObject, isStorableText } from '../serialization/payload.js';

/** Which events to read. All conditions must hold. A condition that is `undefined` is an error. */
export interface EventFilter {
  readonly id?: string;
  readonly streamId?: string;
  /** An aggregate class, or a stored name. */
  readonly streamType?: Type<object> | string;
  /** Event classes, or stored names. */
  readonly types?: readonly (Type<object> | string)[];
  /** Recorded at or after this time. */
  readonly from?: Date;
  /** Recorded before this time. */
  readonly to?: Date;
  readonly afterPosition?: number;
  readonly commandId?: string;
  readonly correlationId?: string;
  /** Values that the event's fields must contain. */
  readonly data?: Readonly<Record<string, unknown>>;
  /** Values that the metadata must contain. */
  readonly metadata?: Readonly<Record<string, unknown>>;
}

export type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string' && isStorableText(value);
const isName = (value: unknown): boolean => typeof value === 'function' || isText(value);

export const TEXT: Rule = ['text', isText];
export const NAME: Rule = ['a class or a stored name', isName];
export const UUID: Rule = [
  'a UUID in lower case',
  (value) => typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(value),
];
const TIME: Rule = [
  'a date in the years 1 to 9999',
  (value) => types.isDate(value) && value.getUTCFullYear() >= 1 && value.getUTCFullYear() <= 9999,
];
const VALUES: Rule = [
  'an object without undefined values',
  (value) => isPlainObject(value) && isDefined(value, 0),
];

export const EVENT_FILTER: Record<keyof EventFilter, Rule> = {
  id: UUID,
  streamId: TEXT,
  streamType: NAME,
  types: ['a list of classes or stored names', (value) => Array.isArray(value) && value.every(isName)],
  from: TIME,
  to: TIME,
  afterPosition: ['a whole number', (value) => Number.isSafeInteger(value) && (value as number) >= 0],
  commandId: UUID,
  correlationId: TEXT,
  data: VALUES,
  metadata: VALUES,
};

/** A condition that is misspelt, undefined or of the wrong type must not come to mean "any row". */
export function checkFilter(filter: object, rules: Record<string, Rule>): void {
  if (typeof filter !== 'object' || filter === null || Symbol.iterator in filter || 'then' in filter)
    throw invalidField('The filter', 'filter', 'must be an object of conditions');
  for (const [field, value] of Object.entries(filter)) {
    if (!Object.hasOwn(rules, field)) {
      throw invalidField('The filter', field, `is not one of ${Object.keys(rules).join(', ')}`);
    }
    const [expected, holds] = rules[field];
    if (value === undefined)
      throw invalidField('The filter', field, 'is undefined; leave it out to match any');
    if (!holds(value)) throw invalidField('The filter', field, `must be ${expected}`);
  }
}

function isDefined(value: unknown, depth: number): boolean {
  if (!Array.isArray(value) && !isPlainObject(value)) return value !== undefined;
  return depth < 64 && Object.values(value).every((inner) => isDefined(inner, depth + 1));
}

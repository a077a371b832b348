import { field, type Presence } from './field.js';

/** Whether a value is a UUID in lower case. Two spellings would be two streams, but one row. */
export function isId(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(value);
}

/** An id that comes from the route or is made by the controller, and so is no part of the body. */
export function OwnId(): PropertyDecorator {
  return field('required', 'a UUID in lower case', isId);
}

/** The id of another record. */
export function Reference(presence: Presence = 'required'): PropertyDecorator {
  return field(presence, 'a UUID in lower case', isId, { type: String, format: 'uuid' });
}

/** An optional list of distinct ids. */
export function References(maxItems: number): PropertyDecorator {
  const holds = (ids: unknown): boolean =>
    Array.isArray(ids) && ids.length <= maxItems && ids.every(isId) && new Set(ids).size === ids.length;
  const schema = { type: 'array', maxItems, items: { type: 'string', format: 'uuid' } };
  return field('optional', `a list of at most ${maxItems} distinct UUIDs in lower case`, holds, schema);
}

import { invalidCursor } from '../../platform/api/index.js';
import { isId } from '../fields/id-fields.js';

/** The last row of a page, by the value that the list is sorted on and the id that breaks ties. */
export interface Place {
  readonly key: string;
  readonly id: string;
}

/** The `next` of a page that ends at this place. */
export function toCursor({ key, id }: Place): string {
  return Buffer.from(id + key).toString('base64url');
}

/** The place that a client's cursor stands for. */
export function fromCursor(cursor: string): Place {
  const text = Buffer.from(cursor, 'base64url').toString();
  const place = { id: text.slice(0, 36), key: text.slice(36) };
  if (isId(place.id) && !place.key.includes('\0')) return place;
  throw invalidCursor();
}

import { InvalidInputError } from '../../event-sourcing/index.js';

const CURSOR = /^(\S+) ([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}) ([^\0]*)$/;

/** The last row of a page, by the value that the list is sorted on and the id that breaks ties. */
export interface Place {
  readonly key: string;
  readonly id: string;
}

/** The `next` of a page that ends at this place. It names a row, so writes between pages shift nothing. */
export function toCursor(sort: string, { key, id }: Place): string {
  return Buffer.from(`${sort} ${id} ${key}`).toString('base64url');
}

/** The place in a cursor of this order. `isKey` says whether PostgreSQL can read its key, where not all text will do. */
export function fromCursor(sort: string, cursor: string, isKey?: (key: string) => boolean): Place {
  const [, sorted, id, key] = CURSOR.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
  if (sorted !== sort || isKey?.(key) === false) throw invalidCursor();
  return { key, id };
}

/** The refusal of a cursor that no page of this list gave. */
export function invalidCursor(): InvalidInputError {
  return new InvalidInputError('The page', { cursor: ['cursor must be the next of an earlier page'] });
}

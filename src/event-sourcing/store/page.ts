import { invalidField } from '../annals-error.js';

const DEFAULT_LIMIT = 50;
const MAX_LIMIT = 10_000;

/** A part of a list. `next` is the cursor for the rest, and null at the end. */
export interface Page<Item> {
  readonly items: Item[];
  readonly next: string | null;
}

/** Which part of a list to read. */
export interface PageOptions {
  /** Default 50, at most 10,000. */
  readonly limit?: number;
  /** The `next` of the page before. */
  readonly cursor?: string;
}

export function limitOf({ limit = DEFAULT_LIMIT }: PageOptions): number {
  if (Number.isInteger(limit) && limit >= 1 && limit <= MAX_LIMIT) return limit;
  throw invalidField('The page', 'limit', `must be a whole number from 1 to ${MAX_LIMIT}`);
}

export function cursorOf({ cursor }: PageOptions, holds: (cursor: string) => boolean): string | undefined {
  if (cursor === undefined || (typeof cursor === 'string' && holds(cursor))) return cursor;
  throw invalidField('The page', 'cursor', 'must be the next of an earlier page');
}

/** Makes a page from a query that asked for one row more than the limit. */
export function pageOf<Item>(rows: Item[], limit: number, cursor: (last: Item) => string): Page<Item> {
  return { items: rows.slice(0, limit), next: rows.length > limit ? cursor(rows[limit - 1]) : null };
}

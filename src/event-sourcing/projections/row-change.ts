import { lockOn, lockOnSpace, type Lock } from '../database/locks.js';
import type { JsonObject } from '../serialization/payload.js';
import type { RowTable } from './row-table.js';

/** Some rows of a table. Values are by column name, in the JSON form that PostgreSQL reads. */
export interface RowSelection {
  readonly table: RowTable;
  readonly where: JsonObject;
  /** Identifies the one row that is meant, when `where` has the whole primary key. */
  readonly key: string | undefined;
}

/** One call on `Rows`. For an insert or an upsert, `where` is the primary key and `values` is the rest. */
export interface RowChange extends RowSelection {
  /** `accumulate` is an increment that makes a missing row. */
  readonly kind: 'insert' | 'upsert' | 'update' | 'increment' | 'accumulate' | 'delete';
  readonly values: JsonObject;
}

/** Spelt out, since spreading an object costs a replay more than all else that it does with a change. */
export function toChange(
  { table, where, key }: RowSelection,
  kind: RowChange['kind'],
  values: JsonObject,
): RowChange {
  return { table, where, key, kind, values };
}

/** Where row changes go: into a command's write, or into memory. */
export interface RowSink {
  add(change: RowChange): void;
  /** Entities, with the changes so far. */
  find(selection: RowSelection): Promise<object[]>;
}

/**
 * Row locks would not do: a change that meets no row locks nothing, and could then get a later position
 * than the insert that it missed. A replay would then disagree with the table.
 */
export function lockOf({ table, key }: RowSelection): Lock {
  return key === undefined ? lockOnSpace(table.lockSpace) : lockOn(table.lockSpace, key.toLowerCase());
}

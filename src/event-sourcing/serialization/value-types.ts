import { types } from 'node:util';

/** How a value that JSON lacks is stored. `name` is kept beside the data, so it must never change. */
export interface ValueType<T = unknown, Stored = unknown> {
  readonly name: string;
  is(value: unknown): boolean;
  /** May return anything that can itself be stored. */
  encode(value: T): Stored;
  decode(stored: Stored): T;
}

const date: ValueType<Date, string | number> = {
  name: 'Date',
  is: types.isDate,
  // An invalid date goes on as NaN, which is refused with the field's name.
  encode: (value) => (Number.isNaN(value.getTime()) ? NaN : value.toISOString()),
  decode: (stored) => new Date(stored),
};

const bigint: ValueType<bigint, string> = {
  name: 'bigint',
  is: (value) => typeof value === 'bigint',
  encode: String,
  decode: BigInt,
};

const map: ValueType<Map<unknown, unknown>, [unknown, unknown][]> = {
  name: 'Map',
  is: types.isMap,
  encode: (value) => [...value],
  decode: (stored) => new Map(stored),
};

const set: ValueType<Set<unknown>, unknown[]> = {
  name: 'Set',
  is: types.isSet,
  encode: (value) => [...value],
  decode: (stored) => new Set(stored),
};

const buffer: ValueType<Buffer, string> = {
  name: 'Buffer',
  is: (value) => Buffer.isBuffer(value),
  encode: (value) => value.toString('base64'),
  decode: (stored) => Buffer.from(stored, 'base64'),
};

/** PostgreSQL has one zero, so the sign of the other is kept as a type. */
const negativeZero: ValueType<number, number> = {
  name: '-0',
  is: (value) => Object.is(value, -0),
  encode: () => 0,
  decode: () => -0,
};

export const BUILT_IN_VALUE_TYPES: readonly ValueType[] = [date, bigint, map, set, buffer, negativeZero];

/** Those that are named after a class, and whose `is` also holds for its subclasses. */
export const EXTENSIBLE_VALUE_TYPES: readonly ValueType[] = [date, map, set];

import type { Type } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import type { StreamEvent } from '../store/stored-records.js';
import { assertStoredName } from './stored-name.js';

const MAX_SCHEMA_VERSION = 1000;

export type Fields = Record<string, unknown>;

/** What an upcaster may know about the stored row, besides its fields. */
export type UpcastContext = Pick<StreamEvent, 'streamId' | 'streamType' | 'version' | 'recordedAt'>;

/** Declared as a method, so that an upcaster may give its parameter the old shape as a type. */
type FromFields<Result> = { map(fields: Fields, stored: UpcastContext): Result }['map'];

/** Turns the fields of one schema version into those of the next. It must be pure. */
export type Upcaster = FromFields<object>;

/** How the events that were stored in earlier shapes, or under earlier names, are read. */
export interface Versioning {
  /** The schema version that is written. Default: 1. */
  readonly version?: number;
  /** By the version that each starts from: one for every version before the present one. */
  readonly upcasters?: Readonly<Record<number, Upcaster>>;
  /** Earlier stored names. Their rows go through the same upcasters. */
  readonly aliases?: readonly string[];
}

/** An event that a retired one is read as. */
export interface Successor {
  /** A class, or a stored name. */
  readonly type: Type<object> | string;
  /** The schema version that `fields` gives. The successor's own upcasters go on from there. */
  readonly version: number;
  /** Gives one event's fields, a list of them, or undefined for no event. */
  readonly fields: FromFields<object | readonly object[] | undefined>;
}

export interface Lineage extends Required<Versioning> {
  readonly name: string;
}

export function lineageOf(name: string, { version = 1, upcasters = {}, aliases = [] }: Versioning): Lineage {
  if (!Number.isInteger(version) || version < 1 || version > MAX_SCHEMA_VERSION)
    throw brokenChain(name, `has the version ${version}. Use a whole number from 1 to ${MAX_SCHEMA_VERSION}`);
  for (let from = 1; from < version; from++) {
    if (typeof upcasters[from] === 'function') continue;
    throw brokenChain(name, `has no upcaster from version ${from} to ${from + 1}. Add upcasters[${from}]`);
  }
  const unused = Object.keys(upcasters).find((from) => !/^[1-9]\d*$/.test(from) || Number(from) >= version);
  if (unused !== undefined)
    throw brokenChain(
      name,
      `is at version ${version}, so upcasters[${unused}] would never run. Raise version`,
    );
  if (typeof aliases === 'string') throw brokenChain(name, 'needs a list as its aliases');
  for (const alias of aliases) assertStoredName(alias, `An alias of ${name}`);
  return { name, version, upcasters, aliases };
}

export function brokenChain(name: string, problem: string): UsageError {
  return new UsageError('broken-upcaster-chain', `The event ${name} ${problem}.`);
}

import { types } from 'node:util';
import type { Driver, EntityMetadata } from 'typeorm';
import { UsageError } from '../annals-error.js';
import type { Json } from '../serialization/payload.js';

export type Column = EntityMetadata['columns'][number];

const TEXT = ['string'];
const NUMBER = ['number', 'bigint'];
/** pg gives these columns back as text. */
const LONG_NUMBER = [...NUMBER, 'string'];

/** What a column takes, for the types into which PostgreSQL would silently convert something else. */
const ACCEPTED: Partial<Record<string, readonly string[]>> = {
  text: TEXT,
  'character varying': TEXT,
  character: TEXT,
  citext: TEXT,
  boolean: ['boolean'],
  smallint: NUMBER,
  integer: NUMBER,
  real: NUMBER,
  'double precision': NUMBER,
  bigint: LONG_NUMBER,
  numeric: LONG_NUMBER,
};

/** A property's value in the JSON form from which PostgreSQL fills the column, as TypeORM would store it. */
export function toColumnValue(driver: Driver, column: Column, value: unknown): Json {
  return converterOf(driver, column)(value);
}

/** `toColumnValue` for one column, with a short way for the values that TypeORM would leave as they are. */
export function converterOf(driver: Driver, column: Column): (value: unknown) => Json {
  const type = driver.normalizeType(column);
  const convert = (value: unknown): Json => throughTypeOrm(driver, column, type, value);
  if (column.transformer || column.isArray) return convert;
  if (column.type === 'uuid')
    return (value) => (typeof value === 'string' ? value.toLowerCase() : convert(value));
  if (column.type === String || column.type === 'text' || column.type === 'varchar')
    return (value) => (typeof value === 'string' ? value : convert(value));
  return convert;
}

function throughTypeOrm(driver: Driver, column: Column, type: string, value: unknown): Json {
  // TypeORM would turn whatever is not true into 0.
  const asIs = type === 'boolean' && !column.transformer;
  const prepared: unknown = asIs ? value : driver.preparePersistentValue(value, column);
  const accepted = ACCEPTED[type];
  if (accepted && (asIs || type !== 'boolean')) assertAccepted(column, accepted, prepared);
  if (type !== 'json' && type !== 'jsonb') return toJson(prepared, type);
  return typeof prepared === 'string' ? (JSON.parse(prepared) as Json) : toJson(prepared, type);
}

function assertAccepted(column: Column, accepted: readonly string[], value: unknown): void {
  if (value === null || value === undefined || accepted.includes(typeof value)) return;
  if (column.isArray && Array.isArray(value))
    return value.forEach((item) => assertAccepted(column, accepted, item));
  throw new UsageError(
    'invalid-row',
    `The read model ${column.entityMetadata.name} needs a ${accepted[0]} for ${column.propertyName}, ` +
      `and got a value of type ${typeof value}.`,
  );
}

function toJson(value: unknown, type: string): Json {
  if (value === null || value === undefined) return null;
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  if (typeof value !== 'object')
    return type === 'uuid' ? String(value as string).toLowerCase() : (value as Json);
  if (Array.isArray(value)) return value.map((item) => toJson(item, type));
  if (Buffer.isBuffer(value)) return `\\x${value.toString('hex')}`;
  if (!types.isDate(value)) return JSON.parse(JSON.stringify(value)) as Json;
  if (type !== 'timestamp without time zone') return value.toISOString();
  // pg reads such a column as local time.
  return new Date(value.getTime() - value.getTimezoneOffset() * 60_000).toISOString().slice(0, -1);
}

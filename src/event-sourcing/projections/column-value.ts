import { types } from 'node:util';
import type { Driver, EntityMetadata } from 'typeorm';
import type { Json } from '../serialization/payload.js';

export type Column = EntityMetadata['columns'][number];

/** A property's value in the JSON form from which PostgreSQL fills the column, as TypeORM would store it. */
export function toColumnValue(driver: Driver, column: Column, value: unknown): Json {
  const type = driver.normalizeType(column);
  const prepared: unknown = driver.preparePersistentValue(value, column);
  if (type !== 'json' && type !== 'jsonb') return toJson(prepared, type);
  return typeof prepared === 'string' ? (JSON.parse(prepared) as Json) : toJson(prepared, type);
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

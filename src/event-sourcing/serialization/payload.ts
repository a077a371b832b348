/** What JSON can hold. */
export type Json = null | boolean | number | string | Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  [key: string]: Json;
}

/** The keys and indexes that lead to a value. */
export type Path = (string | number)[];

/** Which values of the data stand for something else, as `[path, value type]`, inner values first. */
export type Encoding = [path: (string | number)[], valueType: string][];

/** A value as it is stored. Types are kept beside the data, so that the data stays plain JSON. */
export interface Payload {
  readonly data: JsonObject;
  readonly encoding: Encoding | null;
}

/** Also true for objects of another realm, such as Jest's. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function copyJson<T extends Json>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyJson) as T;
  const copy: JsonObject = { ...value };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = copyJson(copy[key]);
  return copy as T;
}

export function deepFreeze<T>(value: T): T {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  for (const inner of Object.values(value)) deepFreeze(inner);
  return Object.freeze(value);
}

const UNSTORABLE = /[\0\p{Surrogate}]/u;

/** PostgreSQL has no way to store NUL or half of a surrogate pair. */
export function isStorableText(text: string): boolean {
  return !UNSTORABLE.test(text);
}

export function toStorableText(text: string): string {
  return text.replace(new RegExp(UNSTORABLE, 'gu'), '\uFFFD');
}

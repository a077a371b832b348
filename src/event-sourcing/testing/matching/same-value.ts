import { isDeepStrictEqual, types } from 'node:util';
import { isPlainObject } from '../../serialization/payload.js';

/** The protocol of `expect.any()` and its kin, in Jest and Vitest alike. */
export interface Matcher {
  asymmetricMatch(actual: unknown): boolean;
  toAsymmetricMatcher?(): string;
}

export function isMatcher(value: unknown): value is Matcher {
  return typeof (value as Partial<Matcher> | null | undefined)?.asymmetricMatch === 'function';
}

/**
 * Deep equality that asks the matchers in `expected`, and takes an undefined field for an absent one.
 * When `partial`, a plain object stands for any object with those fields, at any depth.
 */
export function sameValue(expected: unknown, actual: unknown, partial = false): boolean {
  if (isMatcher(expected)) return expected.asymmetricMatch(actual);
  if (!isObject(expected) || !isObject(actual)) return Object.is(expected, actual);
  if (Array.isArray(expected)) {
    return (
      Array.isArray(actual) &&
      expected.length === actual.length &&
      expected.every((item, index) => sameValue(item, actual[index], partial))
    );
  }
  if (types.isDate(expected)) return types.isDate(actual) && Object.is(expected.getTime(), actual.getTime());
  if (types.isMap(expected)) return types.isMap(actual) && sameMembers([...expected], [...actual]);
  if (types.isSet(expected)) return types.isSet(actual) && sameMembers([...expected], [...actual]);
  if (!isRecord(expected)) return isDeepStrictEqual(expected, actual);
  if (partial && isPlainObject(expected)) return hasFields(expected, actual, true);
  const sameClass = isPlainObject(expected)
    ? isPlainObject(actual)
    : Object.getPrototypeOf(expected) === Object.getPrototypeOf(actual);
  return (
    sameClass &&
    hasFields(expected, actual, false) &&
    Object.entries(actual).every(([field, value]) => value === undefined || Object.hasOwn(expected, field))
  );
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether its fields are all there is to it, unlike a RegExp or a Buffer. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function hasFields(expected: object, actual: object, partial: boolean): boolean {
  return Object.entries(expected).every(([field, value]) =>
    sameValue(value, actual[field as keyof object], partial),
  );
}

function sameMembers(expected: unknown[], actual: unknown[]): boolean {
  return expected.length === actual.length && unpaired(expected, actual).length === 0;
}

/** The expected values that are left when as many as possible get an actual value of their own. */
export function unpaired<T>(expected: readonly T[], actual: readonly unknown[]): T[] {
  const partners = new Map<number, T>();
  // A loose expectation gives its partner up to a strict one, if it can find another.
  const pair = (wanted: T, tried: Set<number>): boolean =>
    actual.some((value, index) => {
      if (tried.has(index) || !sameValue(wanted, value)) return false;
      tried.add(index);
      if (partners.has(index) && !pair(partners.get(index) as T, tried)) return false;
      partners.set(index, wanted);
      return true;
    });
  return expected.filter((wanted) => !pair(wanted, new Set()));
}

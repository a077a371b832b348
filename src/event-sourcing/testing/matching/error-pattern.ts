import { types } from 'node:util';
import { show } from './diff.js';
import { isObject, sameValue } from './same-value.js';

/** An error by its class, its code, a pattern of its message, an equal error, or some of its fields. */
export type ErrorPattern = (abstract new (...args: never[]) => Error) | string | RegExp | object;

export function errorMatches(pattern: ErrorPattern, error: unknown): boolean {
  const { code, message = String(error) } = (error ?? {}) as { code?: unknown; message?: string };
  if (typeof pattern === 'function') return error instanceof pattern;
  if (typeof pattern === 'string') return code === pattern;
  if (types.isRegExp(pattern)) return message.search(pattern) >= 0;
  if (!types.isNativeError(pattern)) return sameValue(pattern, error, true);
  return (
    error instanceof pattern.constructor && sameValue({ ...pattern, message: pattern.message }, error, true)
  );
}

export function showPattern(pattern: ErrorPattern): string {
  if (typeof pattern === 'function') return pattern.name;
  if (typeof pattern === 'string') return `the code ${show(pattern)}`;
  if (types.isRegExp(pattern)) return `a message that matches ${String(pattern)}`;
  return types.isNativeError(pattern) ? showError(pattern) : `an error like ${show(pattern)}`;
}

export function showError(error: unknown): string {
  if (!isObject(error) || !('message' in error)) return show(error);
  const code = 'code' in error ? ` (${String(error.code)})` : '';
  return `${error.constructor.name}${code}: ${String(error.message)}`;
}

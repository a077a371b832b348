import { AnnalsError, type ErrorKind } from './annals-error.js';

export const STATUS_OF_KIND: Readonly<Record<ErrorKind, number>> = {
  invalid: 422,
  'not-found': 404,
  conflict: 409,
  stale: 412,
  'too-large': 413,
  unavailable: 503,
  internal: 500,
};

/**
 * Nest's own filter answers 500 to any error but an `HttpException` or one shaped like those of http-errors.
 * The error gets that shape and stays the same object, so that a host's filter for its class still catches it.
 */
export function markWithStatus(error: unknown): void {
  if (!(error instanceof AnnalsError) || error.kind === 'internal') return;
  const status = STATUS_OF_KIND[error.kind];
  for (const [key, value] of Object.entries({ status, statusCode: status, expose: status < 500 })) {
    if (!(key in error)) Reflect.defineProperty(error, key, { value, writable: true, configurable: true });
  }
}

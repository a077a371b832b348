import { createHash } from 'node:crypto';
import type { TransactionOptions } from '../../event-sourcing/index.js';
import { hashPassword } from '../password/password.js';

/** For a repeatable request that holds a password: makes its stored fingerprint as slow to guess as a hash. */
export async function hidingPassword(options: TransactionOptions): Promise<TransactionOptions> {
  if (options.idempotencyKey === undefined) return options;
  const salt = createHash('sha256').update(options.idempotencyKey).digest();
  return { ...options, request: await hashPassword(JSON.stringify(options.request ?? null, inOrder), salt) };
}

/** The order of an object's fields makes no difference. */
function inOrder(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

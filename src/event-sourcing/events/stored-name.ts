import { UsageError } from '../annals-error.js';

export function assertStoredName(name: string, owner: string): void {
  if (typeof name === 'string' && /^[\p{L}\p{N}_][\p{L}\p{N}_.:/-]{0,127}$/u.test(name)) return;
  throw new UsageError(
    'invalid-name',
    `${owner} has the stored name ${JSON.stringify(name)}. Use up to 128 letters, digits and _ . : / -`,
  );
}

export function nameClash(name: string, claimants: readonly string[]): UsageError {
  return new UsageError(
    'duplicate-name',
    `${claimants.join(' and ')} claim the same stored name "${name}". Give each its own.`,
  );
}

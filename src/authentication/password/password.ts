import { hash, parseOptions, verify } from '@node-rs/argon2';
import { ValidateBy } from 'class-validator';
import { randomBytes } from 'node:crypto';

/** The fewest characters in a new password. */
export const MIN_PASSWORD_LENGTH = 8;
/** The most, which bounds the work of hashing one. */
export const MAX_PASSWORD_LENGTH = 1024;

/** 19 MiB and two passes of argon2id, which is the library's default algorithm. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };
/** Anyone can make the server verify a hash, so one that is brought in must not cost without bound. */
const MAX_COST = { memoryCost: 262_144, timeCost: 10 };

/** Passwords are normalised, because keyboards differ in how they compose one and the same letter. */
export function hashPassword(password: string, salt?: Uint8Array): Promise<string> {
  return hash(password.normalize('NFKC'), { ...COST, salt });
}

/** Without a hash the answer is false, after as much work as with one. */
export async function verifyPassword(password: string, passwordHash: string | null): Promise<boolean> {
  if (passwordHash !== null) return verify(passwordHash, password.normalize('NFKC'));
  await hashPassword(password);
  return false;
}

/** A random password of 120 bits. */
export function generatePassword(): string {
  return randomBytes(15).toString('base64url');
}

/** Validates a field as a new password. */
export function IsPassword(): PropertyDecorator {
  const validate = (value: unknown): boolean =>
    typeof value === 'string' && value.length >= MIN_PASSWORD_LENGTH && value.length <= MAX_PASSWORD_LENGTH;
  const defaultMessage = (): string =>
    `$property must be text of ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters`;
  return ValidateBy({ name: 'isPassword', validator: { validate, defaultMessage } });
}

/** Validates a field as a hash that a sign-in can be checked against. */
export function IsPasswordHash(): PropertyDecorator {
  const defaultMessage = (): string => '$property must be an argon2id hash of at most 256 MiB and 10 passes';
  return ValidateBy({ name: 'isPasswordHash', validator: { validate: isPasswordHash, defaultMessage } });
}

function isPasswordHash(value: unknown): boolean {
  if (typeof value !== 'string' || value.length > 512 || !value.startsWith('$argon2id$')) return false;
  try {
    const { memoryCost, timeCost, outputLen } = parseOptions(value);
    return outputLen >= 16 && memoryCost <= MAX_COST.memoryCost && timeCost <= MAX_COST.timeCost;
  } catch {
    return false;
  }
}

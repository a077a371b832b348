import { createCipheriv, createDecipheriv, createHash, hkdfSync, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const SALT_BYTES = 16;
const TAG_BYTES = 16;

/** The state of an aggregate after one event, as the code with this fingerprint computed it. */
export interface StoredSnapshot {
  readonly streamId: string;
  readonly fingerprint: string;
  readonly version: number;
  readonly eventId: string;
  /** The subject keys that it takes, all of them, to read the state. */
  readonly keyIds: readonly string[];
  readonly state: string;
  readonly checksum: string;
}

export function checksumOf(snapshot: Omit<StoredSnapshot, 'checksum'>): string {
  const { streamId, fingerprint, version, eventId, keyIds, state } = snapshot;
  return createHash('sha256')
    .update(JSON.stringify([streamId, fingerprint, version, eventId, keyIds]))
    .update(state)
    .digest('base64url');
}

/** Under a key made of all these, so that destroying any one of them destroys the state. */
export function encrypt(state: string, keys: readonly Buffer[]): string {
  if (keys.length === 0) return state;
  const salt = randomBytes(SALT_BYTES);
  const cipher = createCipheriv(CIPHER, ...derive(keys, salt));
  const body = Buffer.concat([cipher.update(state), cipher.final()]);
  return Buffer.concat([salt, cipher.getAuthTag(), body]).toString('base64');
}

export function decrypt(state: string, keys: readonly Buffer[]): string {
  if (keys.length === 0) return state;
  const bytes = Buffer.from(state, 'base64');
  const decipher = createDecipheriv(CIPHER, ...derive(keys, bytes.subarray(0, SALT_BYTES)));
  decipher.setAuthTag(bytes.subarray(SALT_BYTES, SALT_BYTES + TAG_BYTES));
  return Buffer.concat([
    decipher.update(bytes.subarray(SALT_BYTES + TAG_BYTES)),
    decipher.final(),
  ]).toString();
}

function derive(keys: readonly Buffer[], salt: Buffer): [key: Buffer, iv: Buffer] {
  const bytes = Buffer.from(hkdfSync('sha256', Buffer.concat(keys), salt, 'annals.snapshot', 44));
  return [bytes.subarray(0, 32), bytes.subarray(32)];
}

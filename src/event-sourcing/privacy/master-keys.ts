import { createHmac } from 'node:crypto';
import { UsageError } from '../annals-error.js';
import type { EventSourcingOptions } from '../options.js';
import { decrypt, encrypt, KEY_BYTES } from './aes.js';

/** A subject's key as it is stored. */
export interface WrappedKey {
  readonly key: string;
  /** The fingerprint of the master key, or null without one. */
  readonly wrappedBy: string | null;
}

/** Wraps keys with the current master key, and unwraps them with whichever wrapped them. */
export class MasterKeys {
  readonly current: string | null;
  private readonly byFingerprint = new Map<string, Buffer>();

  constructor({ masterKey, previousMasterKeys = [] }: EventSourcingOptions) {
    this.current = masterKey === undefined ? null : this.add('masterKey', masterKey);
    for (const text of previousMasterKeys) this.add('Each of previousMasterKeys', text);
  }

  get fingerprints(): string[] {
    return [...this.byFingerprint.keys()];
  }

  wrap(id: string, secret: Buffer): WrappedKey {
    const wrappedBy = this.current;
    return {
      wrappedBy,
      key: wrappedBy ? encrypt(this.get(wrappedBy), secret, id) : secret.toString('base64'),
    };
  }

  unwrap(id: string, { key, wrappedBy }: WrappedKey): Buffer {
    const secret = wrappedBy ? decrypt(this.get(wrappedBy), key, id) : Buffer.from(key, 'base64');
    if (secret?.length === KEY_BYTES) return secret;
    throw new UsageError('key-damaged', `The subject key ${id} is damaged. Restore it from a backup.`);
  }

  private get(fingerprint: string): Buffer {
    const key = this.byFingerprint.get(fingerprint);
    if (!key) throw unknownMasterKey(fingerprint);
    return key;
  }

  private add(option: string, text: string): string {
    if (!/^[\w+/-]{43}=?$/.test(text))
      throw new UsageError('invalid-option', `${option} must be ${KEY_BYTES} random bytes in base64.`);
    const key = Buffer.from(text, 'base64');
    const fingerprint = createHmac('sha256', key).update('annals master key').digest('hex').slice(0, 16);
    this.byFingerprint.set(fingerprint, key);
    return fingerprint;
  }
}

export function unknownMasterKey(fingerprint: string): UsageError {
  return new UsageError(
    'unknown-master-key',
    `Subject keys are wrapped by a master key (fingerprint ${fingerprint}) that is not in the settings. ` +
      'Give it as the master key, or among the previous ones.',
  );
}

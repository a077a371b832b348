import { AnnalsError } from '../annals-error.js';
import type { Encoding, Json, JsonObject, Path, Payload } from '../serialization/payload.js';
import { decrypt, encrypt } from './aes.js';

/** Flags a value in `encoding`. The value is then `<key id>:<base64 of nonce, ciphertext and tag>`. */
export const ENCRYPTED = 'encrypted';
const KEY_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}(?=:)/;

/** An event or a command. */
export interface Identified extends Payload {
  readonly id: string;
}

/** A record in clear, with the paths of the values that erasure has made null. */
export type Decrypted<Stored> = Stored & { readonly erased?: readonly string[] };

export interface FieldKey {
  readonly id: string;
  readonly secret: Buffer;
}

export function valueAt(data: Json | undefined, path: Path): Json | undefined {
  return path.reduce((holder, key) => (holder as JsonObject | null | undefined)?.[key], data);
}

export function isEncrypted({ encoding }: Payload): boolean {
  return encoding?.some(([, name]) => name === ENCRYPTED) ?? false;
}

/** The keys that the record's fields are encrypted with. */
export function keyIdsOf(record: Identified): string[] {
  return (record.encoding ?? []).flatMap(([path, name]) =>
    name === ENCRYPTED ? split(record, path)[0] : [],
  );
}

/** The value types within the field go into the ciphertext, since they tell of its shape. */
export function encryptField<Stored extends Identified>(record: Stored, path: Path, key: FieldKey): Stored {
  const inner: Encoding = [];
  const others: Encoding = [];
  for (const [at, name] of record.encoding ?? []) {
    if (path.every((step, index) => at[index] === step)) inner.push([at.slice(path.length), name]);
    else others.push([at, name]);
  }
  const plain = Buffer.from(JSON.stringify([valueAt(record.data, path), inner]));
  const text = `${key.id}:${encrypt(key.secret, plain, placeOf(record, path))}`;
  return { ...record, data: replaced(record.data, path, text), encoding: [[path, ENCRYPTED], ...others] };
}

/** A key that is null has been erased. */
export function decryptFields<Stored extends Identified>(
  record: Stored,
  keys: ReadonlyMap<string, Buffer | null>,
): Decrypted<Stored> {
  let { data } = record;
  const encoding: Encoding = [];
  const erased: string[] = [];
  for (const [path, name] of record.encoding ?? []) {
    if (name !== ENCRYPTED) {
      encoding.push([path, name]);
      continue;
    }
    const [keyId, text] = split(record, path);
    const key = keys.get(keyId);
    if (key === null) {
      data = replaced(data, path, null);
      erased.push(path.join('.'));
      continue;
    }
    const plain = key && decrypt(key, text, placeOf(record, path));
    if (!plain) throw damaged(record, path);
    const [value, inner] = JSON.parse(plain.toString()) as [Json, Encoding];
    data = replaced(data, path, value);
    for (const [at, type] of inner) encoding.push([[...path, ...at], type]);
  }
  const clear = { ...record, data, encoding: encoding.length > 0 ? encoding : null };
  return erased.length > 0 ? { ...clear, erased: erased.sort() } : clear;
}

function split(record: Identified, path: Path): [keyId: string, text: string] {
  const value = valueAt(record.data, path);
  const keyId = typeof value === 'string' ? KEY_ID.exec(value)?.[0] : undefined;
  if (!keyId) throw damaged(record, path);
  return [keyId, (value as string).slice(keyId.length + 1)];
}

function placeOf({ id }: Identified, path: Path): string {
  return JSON.stringify([id, ...path]);
}

/** Copies only what lies along the path. */
function replaced<Holder extends Json>(holder: Holder, [key, ...rest]: Path, value: Json): Holder {
  const copy = (Array.isArray(holder) ? [...holder] : { ...(holder as JsonObject) }) as JsonObject;
  copy[key] = rest.length > 0 ? replaced(copy[key], rest, value) : value;
  return copy as Holder;
}

function damaged({ id }: Identified, path: Path): AnnalsError {
  const problem = `The encrypted field ${path.join('.')} of ${id} is damaged. Restore it from a backup.`;
  return new AnnalsError('internal', 'field-damaged', problem);
}

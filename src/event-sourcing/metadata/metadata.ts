import { invalidField } from '../annals-error.js';
import { currentScope, inScope } from '../scope.js';
import { PayloadEncoder } from '../serialization/payload-encoder.js';
import { deepFreeze } from '../serialization/payload.js';

const MAX_METADATA_BYTES = 64 * 1024;
/** These are indexed, and a row of an index holds about 2,700 bytes. */
const INDEXED = ['userId', 'correlationId'];
const MAX_INDEXED_BYTES = 2000;

/** Who and what brought an event about. Values are plain JSON. */
export interface Metadata {
  readonly requestId?: string;
  readonly remoteIp?: string;
  readonly userAgent?: string;
  readonly referer?: string;
  readonly userId?: string;
  /** Shared by all that follows from one command. */
  readonly correlationId?: string;
  /** The event that was being handled, or else the command that started the work. */
  readonly causationId?: string;
  readonly [key: string]: unknown;
}

/** Runs `work` with more metadata on every command and event in it. Inner values win. */
export function withMetadata<T>(metadata: Metadata, work: () => T): T {
  const scope = currentScope();
  const rules = { subject: 'The metadata', maxBytes: MAX_METADATA_BYTES };
  const added = deepFreeze(new PayloadEncoder([], rules).encode(metadata).data);
  for (const key of INDEXED) {
    const value = added[key] ?? '';
    if (Buffer.byteLength(typeof value === 'string' ? value : JSON.stringify(value)) > MAX_INDEXED_BYTES)
      throw invalidField(rules.subject, key, `must have at most ${MAX_INDEXED_BYTES} bytes`);
  }
  return inScope({ ...scope, metadata: merged(scope.metadata, added) }, work);
}

/** The metadata for whatever is done in reaction to an event. */
export function causedBy({ id, metadata }: { id: string; metadata: Metadata }): Metadata {
  return merged(metadata, { correlationId: metadata.correlationId ?? id, causationId: id });
}

/** Not spread, which takes many times as long when it adds a field. */
export function merged(outer: Metadata, inner: Metadata): Metadata {
  // Assigning this key would set the prototype. Only an imported event can have it.
  if (Object.hasOwn(outer, '__proto__')) return Object.freeze({ ...outer, ...inner });
  return Object.freeze(Object.assign({}, outer, inner));
}

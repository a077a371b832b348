import { Injectable } from '@nestjs/common';
import { AnnalsError } from '../../event-sourcing/annals-error.js';
import { EventCatalog } from '../../event-sourcing/events/event-catalog.js';
import { eventTypes, type StoredType } from '../../event-sourcing/events/event-types.js';
import { hasSteps } from '../../event-sourcing/events/serializer-steps.js';
import { isEncrypted } from '../../event-sourcing/privacy/field-cipher.js';
import { FILTERED, marksOf } from '../../event-sourcing/serialization/field-marks.js';
import { copyJson, type Payload } from '../../event-sourcing/serialization/payload.js';
import type { StoredEvent } from '../../event-sourcing/store/stored-records.js';
import { describeFailure } from '../../event-sourcing/subscriptions/describe-failure.js';
import type { Json, JsonObject } from '../api-types.js';

const ENCRYPTED = '[encrypted]';
const NEVER = 2 ** 31 - 1;

/** All there is to go by where no class tells which fields are secret. */
export const LIKELY_SECRETS = ['password', 'passwordHash', 'secret', 'token', 'apiKey'];

/**
 * Knows where a stored row may hold a secret. Encryption is not enough to go by: a row that was stored before its
 * field was marked has it in clear, and if it is upcast, under any name.
 */
@Injectable()
export class Secrets {
  constructor(private readonly catalog: EventCatalog) {}

  /** The secret fields of the events that a row of this type is read as. */
  fieldsOf(type: string): string[] {
    const stored = this.catalog.named(type);
    if (stored && ('type' in stored || stored.into.length > 0)) return this.marked(stored);
    return [...LIKELY_SECRETS, ...eventTypes.all().flatMap((each) => this.marked(each))];
  }

  /** For each stored name with secrets, the schema version from which they are under their present names. */
  plainFrom(): Record<string, number> {
    const guarded = eventTypes.all().filter((stored) => this.marked(stored).length > 0);
    return Object.fromEntries(
      guarded.flatMap((stored) =>
        [stored.name, ...stored.aliases].map((name) => [name, 'type' in stored ? stored.version : NEVER]),
      ),
    );
  }

  /** A row's data. Where a secret may have moved, only values that the decoded events show too are kept. */
  storedData(row: StoredEvent, shown: readonly JsonObject[]): JsonObject {
    const data = withoutSecrets(row, this.fieldsOf(row.type));
    const stored = this.catalog.named(row.type);
    if (!stored || this.marked(stored).length === 0) return data;
    if ('type' in stored && row.schemaVersion >= stored.version && !hasSteps(row)) return data;
    const harmless = new Set<Json>([null, ENCRYPTED, ...shown.flatMap(leavesOf)]);
    return keeping(harmless, data) as JsonObject;
  }

  /** An upcaster's or a value type's own message can quote any field of the row. */
  reasonFor(error: Error, row: StoredEvent): { code: string; message: string } {
    const code = error instanceof AnnalsError ? error.code : 'undecodable-event';
    const foreign = !(error instanceof AnnalsError) || error.cause !== undefined;
    if (foreign && (isEncrypted(row) || this.fieldsOf(row.type).length > 0))
      return {
        code,
        message: 'The event cannot be read. The cause is withheld, since it may quote a secret.',
      };
    return { code, message: describeFailure(error, []) };
  }

  private marked(stored: StoredType): string[] {
    if ('type' in stored) return secretFieldsOf(stored.type);
    return stored.into.flatMap((next) => this.marked(this.catalog.successorOf(stored, next)));
  }
}

export function secretFieldsOf(type: object): string[] {
  return marksOf(type).flatMap(({ field, kind }) => (kind === 'secret' ? field : []));
}

/** Stored data without its ciphertext and without these fields. A damaged row may have any shape. */
export function withoutSecrets({ data, encoding }: Payload, secrets: readonly string[]): JsonObject {
  const copy = copyJson(data) as JsonObject;
  if (typeof copy !== 'object' || copy === null || Array.isArray(copy))
    return { value: secrets.length > 0 ? FILTERED : copy };
  for (const [path, name] of encoding ?? []) {
    if (name !== 'encrypted') continue;
    const holder = path.slice(0, -1).reduce<Json | undefined>(fieldOf, copy);
    const key = path[path.length - 1];
    if (fieldOf(holder, key) !== undefined) (holder as JsonObject)[key] = ENCRYPTED;
  }
  for (const field of secrets) if ((fieldOf(copy, field) ?? null) !== null) copy[field] = FILTERED;
  return copy;
}

function fieldOf(holder: Json | undefined, key: string | number): Json | undefined {
  const has = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key);
  return has ? (holder as JsonObject)[key] : undefined;
}

function leavesOf(value: Json): Json[] {
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(leavesOf) : [value];
}

function keeping(harmless: ReadonlySet<Json>, value: Json): Json {
  if (typeof value !== 'object' || value === null) return harmless.has(value) ? value : FILTERED;
  if (Array.isArray(value)) return value.map((item) => keeping(harmless, item));
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, keeping(harmless, inner)]));
}

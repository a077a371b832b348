import { Inject, Injectable } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import { v7 as uuid } from 'uuid';
import { UsageError } from '../annals-error.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { currentScope } from '../scope.js';
import { EventStore } from '../store/event-store.js';
import { KEY_BYTES } from './aes.js';
import { ErasureGuard } from './erasure-guard.js';
import { decryptFields, isEncrypted, keyIdsOf } from './field-cipher.js';
import type { Decrypted, FieldKey, Identified } from './field-cipher.js';
import { noKeyTable, type KeyTable, type StoredKey } from './key-table.js';
import { MasterKeys } from './master-keys.js';

const MAX_KNOWN = 20_000;

/** Whose data a field holds, and in which stream. */
export interface Owner {
  readonly subject: string;
  readonly streamId: string;
}

/** The keys for one write. */
export interface WriteKeys {
  readonly created: readonly StoredKey[];
  of(owner: Owner): FieldKey;
  /** Call once the new keys are committed. */
  remember(): void;
}

/**
 * Gives out the keys of subjects. For reading they always come from the store, so nothing is decrypted after
 * an erasure. For writing they are cached, since a commit checks that its subjects have not been erased.
 */
@Injectable()
export class SubjectKeys {
  readonly master: MasterKeys;
  private readonly known = new Map<string, FieldKey>();

  constructor(
    private readonly store: EventStore,
    guard: ErasureGuard,
    @Inject(OPTIONS) options: EventSourcingOptions,
  ) {
    this.master = new MasterKeys(options);
    guard.onChange(() => this.known.clear());
  }

  get table(): KeyTable {
    if (!this.store.keyTable) throw noKeyTable();
    return this.store.keyTable;
  }

  /** The records in clear. Without encrypted fields they cost no query. */
  async open<Stored extends Identified>(records: readonly Stored[]): Promise<readonly Decrypted<Stored>[]> {
    if (!records.some(isEncrypted)) return records;
    const keys = await this.read(records.flatMap(keyIdsOf));
    return records.map((record) => (isEncrypted(record) ? decryptFields(record, keys) : record));
  }

  /** Keys by id. One that has been erased is null. */
  async read(ids: Iterable<string>): Promise<Map<string, Buffer | null>> {
    const wanted = [...new Set(ids)];
    const keys = new Map<string, Buffer | null>();
    for (const row of await this.table.withIds(wanted)) keys.set(row.id, this.unwrap(row)?.secret ?? null);
    const missing = wanted.find((id) => !keys.has(id));
    if (missing === undefined) return keys;
    throw new UsageError(
      'key-missing',
      `The key ${missing} is not in annals.subject_keys, and was not erased. Restore that table from a backup.`,
    );
  }

  /** Makes the keys that do not exist. Those of a stream that `isNew` are not looked for. */
  async forWriting(owners: readonly Owner[], isNew: (streamId: string) => boolean): Promise<WriteKeys> {
    const { table } = this;
    const keys = new Map(owners.map((owner) => [slotOf(owner), this.known.get(slotOf(owner))]));
    const unknown = owners.filter((owner) => !keys.get(slotOf(owner)) && !isNew(owner.streamId));
    if (unknown.length > 0) {
      for (const row of await table.ofSubjects([...new Set(unknown.map(({ subject }) => subject))]))
        if (keys.has(slotOf(row))) keys.set(slotOf(row), this.unwrap(row));
    }
    const created: StoredKey[] = [];
    for (const { subject, streamId } of owners) {
      if (keys.get(slotOf({ subject, streamId }))) continue;
      const [id, secret] = [uuid(), randomBytes(KEY_BYTES)];
      keys.set(slotOf({ subject, streamId }), { id, secret });
      created.push({ id, subject, streamId, ...this.master.wrap(id, secret) });
    }
    const of = (owner: Owner): FieldKey => keys.get(slotOf(owner)) as FieldKey;
    return { created, of, remember: () => created.forEach((row) => this.remember(row, of(row))) };
  }

  private unwrap(row: StoredKey): FieldKey | undefined {
    if (row.key === null) return undefined;
    const key = { id: row.id, secret: this.master.unwrap(row.id, { ...row, key: row.key }) };
    // What a transaction sees may yet be rolled back.
    const { unit, transaction } = currentScope();
    if (!unit?.connected && !transaction) this.remember(row, key);
    return key;
  }

  private remember(owner: Owner, key: FieldKey): void {
    this.known.set(slotOf(owner), key);
    if (this.known.size > MAX_KNOWN) this.known.delete(this.known.keys().next().value as string);
  }
}

/** No stored text has a NUL. */
function slotOf({ subject, streamId }: Owner): string {
  return `${subject}\0${streamId}`;
}

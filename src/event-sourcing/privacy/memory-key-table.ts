import { SubjectErasedError, type KeyTable, type KeyUse, type StoredKey } from './key-table.js';

/** The keys of the store in memory. */
export class MemoryKeyTable implements KeyTable {
  /** The count of erasures. */
  erasures = 0;
  private readonly keys = new Map<string, StoredKey>();
  private readonly erased = new Set<string>();

  constructor(readonly forget: KeyTable['forget']) {}

  check({ subjects }: KeyUse): void {
    const erased = subjects.find((subject) => this.erased.has(subject));
    if (erased !== undefined) throw new SubjectErasedError(erased);
  }

  add({ created }: KeyUse): void {
    for (const key of created) this.keys.set(key.id, key);
  }

  withIds(ids: readonly string[]): Promise<StoredKey[]> {
    return Promise.resolve(ids.flatMap((id) => this.keys.get(id) ?? []));
  }

  ofSubjects(subjects: readonly string[]): Promise<StoredKey[]> {
    return Promise.resolve([...this.keys.values()].filter(({ subject }) => subjects.includes(subject)));
  }

  destroy(subjects: readonly string[]): Promise<string[]> {
    const doomed = [...this.keys.values()].filter(({ subject }) => subjects.includes(subject));
    for (const key of doomed) this.keys.set(key.id, { ...key, key: null, wrappedBy: null });
    for (const subject of subjects) this.erased.add(subject);
    this.erasures++;
    return Promise.resolve(doomed.map(({ streamId }) => streamId));
  }
}

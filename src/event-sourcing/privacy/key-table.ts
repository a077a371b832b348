import { AnnalsError, UsageError } from '../annals-error.js';

/** A row of `annals.subject_keys`. */
export interface StoredKey {
  readonly id: string;
  readonly subject: string;
  readonly streamId: string;
  /** Null once erased. */
  readonly key: string | null;
  readonly wrappedBy: string | null;
}

/** What a write needs of the keys. */
export interface KeyUse {
  /** None of them may have been erased. */
  readonly subjects: readonly string[];
  readonly created: readonly StoredKey[];
}

/** Where a store keeps the keys of subjects. They are added with the write that first uses them. */
export interface KeyTable {
  withIds(ids: readonly string[]): Promise<StoredKey[]>;
  ofSubjects(subjects: readonly string[]): Promise<StoredKey[]>;
  /** Destroys the subjects' keys, bars new ones, and gives the streams that they were for. */
  destroy(subjects: readonly string[]): Promise<string[]>;
  /** Blanks the streams' idempotent answers, and releases their unique keys but for those with these hashes. */
  forget(streamIds: readonly string[], keptHashes: readonly string[], keptAnswer?: string): Promise<void>;
}

/** Data about a subject was to be stored after its erasure. */
export class SubjectErasedError extends AnnalsError {
  constructor(readonly subject: string) {
    const problem = `${JSON.stringify(subject)} has been erased, so no personal data about it can be stored.`;
    super('conflict', 'subject-erased', problem);
  }
}

export function noKeyTable(): UsageError {
  return new UsageError(
    'no-subject-keys',
    'Personal and secret fields need a store that extends PostgresEventStore or InMemoryEventStore.',
  );
}

import { AnnalsError } from '../annals-error.js';

/** Something that a command relied on changed before it could commit. Commands are retried on it. */
export class WriteConflictError extends AnnalsError {
  constructor(readonly streamIds: readonly string[]) {
    const what = streamIds.length > 0 ? `stream ${listed(streamIds)}` : 'what this command relied on';
    super('conflict', 'write-conflict', `Another writer changed ${what}. Try again.`);
  }
}

/** Another aggregate holds a value that must be unique. */
export class UniqueKeyTakenError extends AnnalsError {
  constructor(readonly key: string) {
    super('conflict', 'key-taken', `The value of ${key} is already taken. Choose another.`);
  }
}

/** Ids for a message, quoted so that they stay text in a log. */
export function listed(ids: readonly string[]): string {
  return ids.map((id) => JSON.stringify(id)).join(', ');
}

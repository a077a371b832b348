import type { Transaction } from '../database/transaction.js';

/** Something in the store that is not as it should be. It holds no value of an event. */
export interface Mismatch {
  readonly streamId: string;
  readonly message: string;
}

/** What a check has to say about a stream or a projection. */
export interface Finding extends Partial<Mismatch> {
  readonly message: string;
  readonly projection?: string;
  /** It could not be checked, which is no mismatch. */
  readonly skipped?: true;
}

/** One thing that `annals verify` checks. */
export interface Check {
  readonly name: string;
  /** Whatever it reads through the store or the database sees the same moment as `view`. */
  run(view: Transaction, signal?: AbortSignal): AsyncIterable<Mismatch>;
}

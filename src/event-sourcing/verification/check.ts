import type { Transaction } from '../database/transaction.js';

/** Something in the store that is not as it should be. It holds no value of an event. */
export interface Mismatch {
  readonly streamId: string;
  readonly message: string;
}

/** One thing that `annals verify` checks. */
export interface Check {
  readonly name: string;
  /** Whatever it reads through the store or the database sees the same moment as `view`. */
  run(view: Transaction, signal?: AbortSignal): AsyncIterable<Mismatch>;
}

import type { Transaction } from '../database/transaction.js';
import type { Write } from '../store/event-store.js';
import type { StoredCommand } from '../store/stored-records.js';

/** Why an attempt failed. */
export interface ScheduleError {
  readonly code: string;
  readonly message: string;
}

/** A command as it waits in the table. */
export interface ScheduleRow extends StoredCommand {
  readonly key: string;
  readonly dueAt: Date;
  /** The due time, the end of a lease or that of a back-off. Null once it has failed for good. */
  readonly runAt: Date | null;
  /** Counted when it is claimed, so that a crash counts too. */
  readonly attempts: number;
  readonly error: ScheduleError | null;
}

/** One attempt at a row. It holds the lease as long as all three are those of the row. */
export type Claim = Pick<ScheduleRow, 'key' | 'id' | 'attempts'>;

/** What a write does to the table, in this order. */
export interface ScheduleChange {
  /** The row whose command the write carries out. The write fails unless that row is still there. */
  readonly taken?: Claim;
  readonly cancelled: readonly string[];
  readonly added: readonly ScheduleRow[];
}

export interface FailedAttempt {
  readonly error: ScheduleError;
  readonly retryAt: Date | null;
  /** How many attempts count from now on. */
  readonly counted: number;
  /** The subjects and streams that the message could tell of. */
  readonly about: readonly string[];
  /** The count of erasures when the attempt began. */
  readonly erasures: number;
}

export interface ScheduleQuery {
  readonly limit: number;
  readonly afterKey?: string;
  readonly key?: string;
  readonly keyPrefix?: string;
  readonly name?: string;
  readonly failed?: boolean;
}

/** Where scheduled commands wait. */
export abstract class ScheduleTable {
  /** Has `store` carry out the write, together with the change or not at all. */
  abstract commit(write: Write, change: ScheduleChange, store: StoreWrite): Promise<number[]>;

  /** Leases the rows that have waited longest, among those with these names. */
  abstract claim(names: readonly string[], now: Date, until: Date, limit: number): Promise<ScheduleRow[]>;

  abstract renew(claims: readonly Claim[], until: Date): Promise<void>;

  /** False if the claim no longer holds, in which case nothing changes. */
  abstract fail(claim: Claim, attempt: FailedAttempt): Promise<boolean>;

  /** Makes a row with an error due, with all its attempts. False if there is none. */
  abstract retry(key: string, now: Date): Promise<boolean>;

  abstract remove(key: string): Promise<boolean>;

  /** In the order of the keys' bytes. */
  abstract list(query: ScheduleQuery): Promise<ScheduleRow[]>;

  /** Filters the messages of errors that could tell of these subjects or streams. */
  abstract forgetErrors(about: readonly string[], transaction?: Transaction): Promise<void>;
}

export type StoreWrite = (write: Write) => Promise<number[]>;

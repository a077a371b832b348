import { AnnalsError } from '../annals-error.js';

interface DriverError {
  readonly message?: string;
  readonly code?: string;
  readonly severity?: string;
  readonly detail?: string;
  readonly constraint?: string;
}

/** Connection faults, refused sign-ins, shutdowns, and the time limits that end a session. */
const ENDED = /^(08|28|57P|25P0[34])/;
/** Whatever its code, such an error ends the session. The server may translate the word, so codes count too. */
const ENDING_SEVERITY = /^(FATAL|PANIC)$/;
/** Exhausted resources, a read-only server, a lock that did not come, and a statement that was cancelled. */
const BUSY = /^(53|25006|55P03|57014)/;

/** PostgreSQL refused a statement or could not be reached. It carries neither values nor rows. */
export class DatabaseError extends AnnalsError {
  /** Absent when the server never answered. */
  readonly sqlState?: string;
  readonly constraint?: string;
  /** What `annals.refuse` was called with. */
  readonly refusal?: string;
  /** Whether the server answered and goes on, so that nothing was committed. */
  readonly answered: boolean;

  constructor(error: unknown) {
    const { message, code, severity, detail, constraint } = error as DriverError;
    const sqlState = severity === undefined ? undefined : code;
    const answered = sqlState !== undefined && !ENDED.test(sqlState) && !ENDING_SEVERITY.test(severity ?? '');
    if (!answered || BUSY.test(sqlState)) {
      super('unavailable', 'database-unavailable', `The database is not available: ${message || code}`);
    } else {
      // Data exceptions quote the value that they are about, with the marks of the server's language.
      const cause = sqlState.startsWith('22') ? message?.replace(/["«»„“].*["«»“”]/s, '"…"') : message;
      super('internal', 'database-error', `The database refused a statement (${sqlState}): ${cause}`);
    }
    this.sqlState = sqlState;
    this.answered = answered;
    this.constraint = constraint;
    if (sqlState?.startsWith('AN')) this.refusal = detail;
  }
}

export const CANCELLED = '57014';
export const LOCK_NOT_AVAILABLE = '55P03';
export const READ_ONLY = '25006';
export const SERIALIZATION_FAILURE = '40001';
export const UNKNOWN_PREPARED_STATEMENT = '26000';

/** The SQLSTATE of an error from Annals, pg or TypeORM. */
export function sqlStateOf(error: unknown): string | undefined {
  if (error instanceof DatabaseError) return error.sqlState;
  const { code, severity } = (error ?? {}) as DriverError;
  return severity === undefined ? undefined : code;
}

/** A deadlock, a serialization failure or a forgotten prepared statement: the same work can pass next time. */
export function isTransient(error: unknown): boolean {
  const sqlState = sqlStateOf(error);
  return (
    sqlState === '40P01' || sqlState === SERIALIZATION_FAILURE || sqlState === UNKNOWN_PREPARED_STATEMENT
  );
}

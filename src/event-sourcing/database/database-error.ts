import { AnnalsError } from '../annals-error.js';

interface DriverError {
  readonly message?: string;
  readonly code?: string;
  readonly severity?: string;
  readonly detail?: string;
  readonly constraint?: string;
}

/** Connection faults, exhausted resources, shutdowns, a read-only server, and a lock that did not come. */
const AWAY = /^(08|53|57P|25006|25P03|55P03)/;

/** PostgreSQL refused a statement or could not be reached. It carries neither values nor rows. */
export class DatabaseError extends AnnalsError {
  /** Absent when the server never answered. */
  readonly sqlState?: string;
  readonly constraint?: string;
  /** What `annals.refuse` was called with. */
  readonly refusal?: string;

  constructor(error: unknown) {
    const { message, code, severity, detail, constraint } = error as DriverError;
    const sqlState = severity === undefined ? undefined : code;
    if (sqlState === undefined || AWAY.test(sqlState)) {
      super('unavailable', 'database-unavailable', `The database is not available: ${message || code}`);
    } else {
      // Data exceptions quote the value that they are about, with the marks of the server's language.
      const cause = sqlState.startsWith('22') ? message?.replace(/["«»„“].*["«»“”]/s, '"…"') : message;
      super('internal', 'database-error', `The database refused a statement (${sqlState}): ${cause}`);
    }
    this.sqlState = sqlState;
    this.constraint = constraint;
    if (sqlState?.startsWith('AN')) this.refusal = detail;
  }

  /** Whether the server answered and goes on, so that nothing was committed and the connection is sound. */
  get answered(): boolean {
    return this.sqlState !== undefined && !/^(08|57P|25P03)/.test(this.sqlState);
  }
}

export const LOCK_NOT_AVAILABLE = '55P03';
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
  return sqlState === '40P01' || sqlState === '40001' || sqlState === UNKNOWN_PREPARED_STATEMENT;
}

import { AnnalsError } from '../annals-error.js';
import { CANCELLED, DatabaseError, isTransient, sqlStateOf } from '../database/database-error.js';

/** pg gives these no code. */
const LOST = /^(Connection terminated|Client has encountered a connection error)/;
const NO_CONNECTION =
  /^(timeout exceeded when trying to connect|Connection terminated due to connection timeout)$/;

/** A database that is away, or an application that is overloaded, is no fault of the work that failed. */
export function isPassing(error: unknown): boolean {
  const handlersOwn = error instanceof DatabaseError ? undefined : sqlStateOf(error);
  // A handler's query that runs out of time may do so every time.
  if (handlersOwn === CANCELLED) return false;
  const known = handlersOwn ? new DatabaseError(error) : error;
  if (known instanceof AnnalsError && known.kind === 'unavailable') return true;
  return isTransient(error) || isLostByTypeOrm(error);
}

/** A handler's own query fails without a SQLSTATE when its connection dies, under it or just before it. */
function isLostByTypeOrm(error: unknown): boolean {
  const { name, code = '', message = '' } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  if (name === 'QueryFailedError') return /^E[A-Z]+$/.test(code) || LOST.test(message);
  if (NO_CONNECTION.test(message)) return true;
  return name === 'QueryRunnerAlreadyReleasedError' || name === 'QueryRunnerProviderAlreadyReleasedError';
}

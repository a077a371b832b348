import { AnnalsError } from '../annals-error.js';
import { DatabaseError, isTransient, sqlStateOf } from '../database/database-error.js';

/** pg gives these no code. */
const LOST = /^(Connection terminated|Client has encountered a connection error)/;

/** A database that is away, or an application that is overloaded, is no fault of the work that failed. */
export function isPassing(error: unknown): boolean {
  const known = sqlStateOf(error) && !(error instanceof DatabaseError) ? new DatabaseError(error) : error;
  if (known instanceof AnnalsError && known.kind === 'unavailable') return true;
  return isTransient(error) || isLostByTypeOrm(error);
}

/** A handler's own query fails without a SQLSTATE when its connection dies, under it or just before it. */
function isLostByTypeOrm(error: unknown): boolean {
  const { name, code = '', message = '' } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  if (name === 'QueryFailedError') return /^E[A-Z]+$/.test(code) || LOST.test(message);
  return name === 'QueryRunnerAlreadyReleasedError' || name === 'QueryRunnerProviderAlreadyReleasedError';
}

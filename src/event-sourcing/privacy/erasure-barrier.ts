import { setTimeout as sleep } from 'node:timers/promises';
import { LOCK_NOT_AVAILABLE, sqlStateOf } from '../database/database-error.js';
import { lockOnSpace, LockSpace, takeLocks, type Lock } from '../database/locks.js';
import { prepared, type Statement } from '../database/statement.js';
import type { Transaction } from '../database/transaction.js';
import { WriteConflictError } from '../store/store-errors.js';

/** The SQLSTATE with which a write is refused that was made before the latest erasure. */
export const STALE_ERASURES = 'AN004';

/** Every writer holds this until it commits, so none overlaps an erasure. It comes before all other locks. */
export const NO_ERASURE: Lock = { space: LockSpace.erasure, key: 0, shared: true };

const ATTEMPTS = 5;
const ATTEMPT_MS = 200;

export const CHECK_ERASURES = `
  SELECT annals.refuse('${STALE_ERASURES}', 'a subject has been erased', '')
  FROM annals.erasures WHERE count <> ANY ($1::int[])`;

/** A subject was erased after the work began. It is done again, without what was cached. */
export class ErasedMeanwhileError extends WriteConflictError {
  constructor() {
    super([]);
  }
}

/** Fails unless each of these is still the count of erasures. Send it after taking `NO_ERASURE`. */
export function checkErasures(counts: Iterable<number>): Statement {
  return prepared(CHECK_ERASURES, `{${[...counts].join()}}`);
}

/** For the start of a transaction that stores what was read after `count` erasures. */
export function erasureGuard(count: number): Statement[] {
  return [takeLocks([NO_ERASURE]), checkErasures([count])];
}

/** Keeps writers out until the transaction ends. In short attempts, since they queue behind each one. */
export async function holdOffWriters(transaction: Transaction): Promise<void> {
  const [[[usual]]] = await transaction.send([
    { text: 'SHOW lock_timeout' },
    { text: 'SAVEPOINT annals_erasure' },
  ]);
  const waitFor = (time: string): Statement => prepared(`SELECT set_config('lock_timeout', $1, true)`, time);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      const barrier = takeLocks([lockOnSpace(LockSpace.erasure)]);
      await transaction.send([waitFor(`${ATTEMPT_MS}ms`), barrier, waitFor(usual)]);
      return;
    } catch (error) {
      if (sqlStateOf(error) !== LOCK_NOT_AVAILABLE) throw error;
      await transaction.query('ROLLBACK TO SAVEPOINT annals_erasure');
      await sleep(ATTEMPT_MS * (0.5 + Math.random()));
    }
  }
  throw new WriteConflictError([]);
}

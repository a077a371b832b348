import type { Database } from './database.js';
import type { Transaction } from './transaction.js';

/** Lifts the limits that a host sets for requests, for the rest of a transaction over the whole history. */
export const UNHURRIED = {
  text: `SELECT set_config('statement_timeout', '0', true), set_config('idle_in_transaction_session_timeout', '0', true)`,
};

/** PostgreSQL takes it only before a transaction's first query. */
const AT_ONE_MOMENT = { text: 'SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY' };

/** Reads the database as it is at one moment, and holds up no writer. All that the work reads sees that moment. */
export function inConsistentView<T>(database: Database, work: (view: Transaction) => Promise<T>): Promise<T> {
  return database.transaction(
    (view) => database.within(view, () => work(view)),
    () => [AT_ONE_MOMENT, UNHURRIED],
  );
}

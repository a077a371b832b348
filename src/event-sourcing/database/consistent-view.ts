import type { Database } from './database.js';
import type { Statement } from './statement.js';
import type { Transaction } from './transaction.js';

/** Those that this server knows: `transaction_timeout` came with PostgreSQL 17. */
const TIME_LIMITS = `
  unnest('{statement_timeout,lock_timeout,idle_in_transaction_session_timeout,transaction_timeout}'::text[]) AS name
  WHERE current_setting(name, true) IS NOT NULL`;

/** Lifts the limits that a host sets for requests, for the rest of a transaction over the whole history. */
export const UNHURRIED = { text: `SELECT set_config(name, '0', true) FROM ${TIME_LIMITS}` };

/** Lifts them for one statement, such as the wait for another node's migrations. */
export async function sendUnhurried(transaction: Transaction, statement: Statement): Promise<void> {
  const [[[usual]]] = await transaction.send([
    { text: `SELECT json_object_agg(name, current_setting(name)) FROM ${TIME_LIMITS}` },
    UNHURRIED,
    statement,
  ]);
  await transaction.send([
    { text: 'SELECT set_config(key, value, true) FROM json_each_text($1)', values: [usual] },
  ]);
}

/** PostgreSQL takes it only before a transaction's first query. */
const AT_ONE_MOMENT = { text: 'SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY' };

/** Reads the database as it is at one moment, and holds up no writer. All that the work reads sees that moment. */
export function inConsistentView<T>(database: Database, work: (view: Transaction) => Promise<T>): Promise<T> {
  return database.transaction(
    (view) => database.within(view, () => work(view)),
    () => [AT_ONE_MOMENT, UNHURRIED],
  );
}

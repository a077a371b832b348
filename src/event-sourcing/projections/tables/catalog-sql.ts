import type { Statement } from '../../database/statement.js';
import type { Queryable } from '../../database/transaction.js';

/** Has PostgreSQL qualify every name that it prints, for the rest of the transaction. */
const QUALIFIED = { text: `SELECT set_config('search_path', 'pg_catalog', true)` };

/** Runs queries whose rows are SQL, all with the same values, and gives that SQL. */
export async function generate(
  target: Queryable,
  queries: readonly string[],
  values: readonly string[],
): Promise<Statement[]> {
  const results = await target.send(queries.map((text) => ({ text, values })));
  return results.flat().map(([text]) => ({ text }));
}

export async function sendAll(target: Queryable, statements: readonly Statement[]): Promise<void> {
  if (statements.length > 0) await target.send(statements);
}

/** Runs catalog queries so that the definitions that they print mean the same under any search path. */
export async function qualified<T>(transaction: Queryable, work: () => Promise<T>): Promise<T> {
  const [[[usual]]] = await transaction.send([{ text: 'SHOW search_path' }, QUALIFIED]);
  const result = await work();
  await transaction.send([{ text: `SELECT set_config('search_path', $1, true)`, values: [usual] }]);
  return result;
}

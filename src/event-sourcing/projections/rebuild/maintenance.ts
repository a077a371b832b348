import { UNHURRIED } from '../../database/consistent-view.js';
import { CANCELLED, LOCK_NOT_AVAILABLE, sqlStateOf } from '../../database/database-error.js';
import type { Database } from '../../database/database.js';
import { createIndex, type IndexDefinition } from '../tables/create-tables.js';
import type { Operator } from './operator.js';

/** From `statement_timeout`, `lock_timeout` and `transaction_timeout`. */
const TIMED_OUT = [CANCELLED, LOCK_NOT_AVAILABLE, '25P04'];

const HAS_PERSONAL_COLUMNS = 'SELECT FROM annals.personal_columns WHERE relation = to_regclass($1)';
const HALF_BUILT = `
  SELECT indexrelid::regclass::text AS path FROM pg_index WHERE indrelid = to_regclass($1) AND NOT indisvalid`;

/** An ordinary build would make an erasure wait, and all writers with it, so personal data takes the slower way. */
export async function buildIndexes(
  database: Database,
  path: string,
  indexes: readonly IndexDefinition[],
  operator: Operator,
): Promise<void> {
  const personal = (await database.query(HAS_PERSONAL_COLUMNS, [path])).length > 0;
  const dropHalfBuilt = async (): Promise<void> => {
    for (const index of await database.query<{ path: string }>(HALF_BUILT, [path]))
      await database.commit([UNHURRIED, ...operator.fence, { text: `DROP INDEX IF EXISTS ${index.path}` }]);
  };
  for (const index of indexes) {
    operator.signal.throwIfAborted();
    await dropHalfBuilt();
    if (personal && (await endsInTime(database, createIndex(path, index, true)))) continue;
    if (personal) await dropHalfBuilt();
    await database.commit([UNHURRIED, ...operator.fence, { text: createIndex(path, index) }]);
  }
}

export async function vacuum(database: Database, path: string): Promise<void> {
  if (!(await endsInTime(database, `VACUUM (ANALYZE) ${path}`)))
    await database.commit([UNHURRIED, { text: `ANALYZE ${path}` }]);
}

/** For what cannot run in a transaction, where alone the host's time limits can be lifted. */
async function endsInTime(database: Database, text: string): Promise<boolean> {
  try {
    await database.query(text);
    return true;
  } catch (error) {
    if (TIMED_OUT.includes(sqlStateOf(error) ?? '')) return false;
    throw error;
  }
}

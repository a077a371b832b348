import type { Queryable } from '../database/transaction.js';
import { EXPORTED_TABLES } from './exported-tables.js';

/** Column names by table name. */
export type TableColumns = Record<string, string[]>;

/** The exported tables as this database has them. */
export async function tableColumns(database: Queryable): Promise<TableColumns> {
  const results = await database.send(
    EXPORTED_TABLES.map(({ name }) => ({
      text: `SELECT attname FROM pg_attribute
             WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
             ORDER BY attnum`,
      values: [`annals.${name}`],
    })),
  );
  return Object.fromEntries(EXPORTED_TABLES.map(({ name }, index) => [name, results[index].flat()]));
}

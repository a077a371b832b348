import { DatabaseError } from '../database/database-error.js';
import { quoteIdentifier } from '../database/statement.js';
import type { Transaction } from '../database/transaction.js';
import { badLine } from './export-format.js';
import type { ExportedRow } from './read-export.js';

const MAX_ROWS = 5000;
const MAX_LENGTH = 2 * 1024 * 1024;

/** Data exceptions, broken constraints, and values past a limit of PostgreSQL. */
const FAULT_OF_A_ROW = /^(22|23|54)/;

/** Groups rows into batches of one table each. */
export async function* batchesOf(rows: AsyncIterable<ExportedRow>): AsyncGenerator<ExportedRow[]> {
  let batch: ExportedRow[] = [];
  let length = 0;
  for await (const row of rows) {
    if (batch.length === MAX_ROWS || length > MAX_LENGTH || (batch[0] && batch[0].table !== row.table)) {
      yield batch;
      [batch, length] = [[], 0];
    }
    batch.push(row);
    length += row.json.length;
  }
  if (batch.length > 0) yield batch;
}

/** Inserts a batch. One that is refused is halved until the line at fault is found. */
export async function insertRows(transaction: Transaction, rows: readonly ExportedRow[]): Promise<void> {
  const [{ table, columns, line }] = rows;
  const names = columns.map(quoteIdentifier).join();
  const text = `INSERT INTO annals.${table} (${names}) OVERRIDING SYSTEM VALUE
    SELECT ${names} FROM jsonb_populate_recordset(NULL::annals.${table}, $1)`;
  try {
    await transaction.send([
      { text: 'SAVEPOINT annals_import' },
      { text, values: [`[${rows.map(({ json }) => json).join()}]`] },
      { text: 'RELEASE annals_import' },
    ]);
  } catch (error) {
    if (!(error instanceof DatabaseError) || !FAULT_OF_A_ROW.test(error.sqlState ?? '')) throw error;
    if (rows.length === 1) throw badLine(line, `cannot be stored. ${error.message}`);
    await transaction.query('ROLLBACK TO annals_import');
    const half = rows.length >> 1;
    await insertRows(transaction, rows.slice(0, half));
    await insertRows(transaction, rows.slice(half));
  }
}

import type { TextRow } from './statement.js';
import type { Transaction } from './transaction.js';

const BATCH = 500;
let opened = 0;

/** The rows of a query in batches, so that their number does not matter. */
export async function* inBatches(transaction: Transaction, query: string): AsyncGenerator<TextRow[]> {
  const cursor = `annals_cursor_${++opened}`;
  await transaction.send([{ text: `DECLARE ${cursor} NO SCROLL CURSOR FOR ${query}` }]);
  for (;;) {
    const [rows] = await transaction.send([{ text: `FETCH ${BATCH} FROM ${cursor}` }]);
    if (rows.length > 0) yield rows;
    if (rows.length < BATCH) break;
  }
  await transaction.send([{ text: `CLOSE ${cursor}` }]);
}

import type { Queryable } from '../../database/transaction.js';
import type { TextRow } from '../../database/statement.js';
import type { StoredEvent } from '../stored-records.js';
import { toBareEvent, toEvent, type BareEvent } from './read-rows.js';
import { BARE_EVENT, selectPage, STORED_EVENT, type PageQuery } from './read-statements.js';

/** Which columns of an event are read, and what they become. */
export interface RowForm<Row> {
  readonly columns: string;
  /** The place of `data` among them. */
  readonly data: number;
  /** Those that can be large. */
  readonly weighed: readonly string[];
  readonly convert: (row: TextRow, firstType: string) => Row;
}

export const WHOLE: RowForm<StoredEvent> = {
  columns: STORED_EVENT,
  data: 8,
  weighed: ['data', 'metadata'],
  convert: toEvent,
};
export const BARE: RowForm<BareEvent> = {
  columns: BARE_EVENT,
  data: 4,
  weighed: ['data'],
  convert: toBareEvent,
};

/** Events in the order of the log. */
export interface Page<Row> {
  readonly rows: Row[];
  /** The length of their data as JSON. */
  readonly bytes: number;
  /** Whether it ended at the limit of events or of bytes, so that there may be more. */
  readonly full: boolean;
}

export async function readPage<Row>(
  source: Queryable,
  form: RowForm<Row>,
  query: PageQuery,
): Promise<Page<Row>> {
  const [rows] = await source.send([selectPage(form.columns, form.weighed, query)]);
  const full = rows.length === query.limit || rows.at(-1)?.at(-1) === 't';
  const bytes = rows.reduce((sum, row) => sum + row[form.data].length, 0);
  return { rows: rows.map((row) => form.convert(row, query.types[0])), bytes, full };
}

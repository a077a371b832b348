import type { SelectQueryBuilder } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { fromCursor, toCursor } from '../../platform/api/index.js';

/** An order of the rows of a query whose alias is `item`. The id breaks ties. */
export interface Order<Row> {
  readonly sql: string;
  /** The value of `sql` for a row. */
  readonly keyOf: (row: Row) => string;
  /** Whether PostgreSQL can read a cursor's key. Any text, if left out. */
  readonly isKey?: (key: string) => boolean;
}

/** Whether a cursor's key is a time as a page writes it. PostgreSQL has no year 0. */
export function isTimeKey(key: string): boolean {
  return /^(?!0000)\d{4}-/.test(key) && new Date(key).toJSON() === key;
}

/** The order of a column of times. */
export function byTime<Name extends string>(name: Name): Order<Record<Name, Date>> {
  return { sql: `item.${name}`, keyOf: (row) => row[name].toISOString(), isKey: isTimeKey };
}

/** The order of a column of text. */
export function byText<Name extends string>(name: Name): Order<Record<Name, string>> {
  return { sql: `item.${name}`, keyOf: (row) => row[name] };
}

/** The values of `sort` for these orders: a minus reverses one. */
export function sortsOf(orders: object): string[] {
  return Object.keys(orders).flatMap((name) => [name, `-${name}`]);
}

/** One page of a query. */
export async function readPage<Row extends { id: string }>(
  query: SelectQueryBuilder<Row>,
  orders: Record<string, Order<NoInfer<Row>>>,
  sort: string,
  { limit = 50, cursor }: PageOptions,
): Promise<Page<Row>> {
  const { sql, keyOf, isKey } = orders[sort.replace('-', '')];
  const [direction, beyond] = sort.startsWith('-') ? (['DESC', '<'] as const) : (['ASC', '>'] as const);
  if (cursor !== undefined) {
    const { key: lastKey, id: lastId } = fromCursor(sort, cursor, isKey);
    query.andWhere(`(${sql}, item.id) ${beyond} (:lastKey, :lastId)`, { lastKey, lastId });
  }
  const rows = await query
    .orderBy(sql, direction)
    .addOrderBy('item.id', direction)
    .limit(limit + 1)
    .getMany();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  const next = last ? toCursor(sort, { key: keyOf(last), id: last.id }) : null;
  return { items: rows.slice(0, limit), next };
}

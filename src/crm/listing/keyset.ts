import type { SelectQueryBuilder } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { invalidCursor } from '../../platform/api/index.js';
import { isId } from '../fields/id-fields.js';

/** An order of the rows of a query whose alias is `item`. The id breaks ties. */
export interface Order<Row> {
  readonly sql: string;
  /** The value of `sql` for a row. */
  readonly keyOf: (row: Row) => string;
  /** Whether PostgreSQL can read a cursor's key. Any text, if left out. */
  readonly isKey?: (key: string) => boolean;
}

/** The order of a column of times. */
export function byTime<Name extends string>(name: Name): Order<Record<Name, Date>> {
  const isKey = (key: string): boolean =>
    /^\d{4}-/.test(key) && !key.startsWith('0000') && new Date(key).toJSON() === key;
  return { sql: `item.${name}`, keyOf: (row) => row[name].toISOString(), isKey };
}

/** The order of a column of text. */
export function byText<Name extends string>(name: Name): Order<Record<Name, string>> {
  return { sql: `item.${name}`, keyOf: (row) => row[name] };
}

/** The values of `sort` for these orders: a minus reverses one. */
export function sortsOf(orders: object): string[] {
  return Object.keys(orders).flatMap((name) => [name, `-${name}`]);
}

/** One page of a query. A cursor names the last row seen, so writes between pages shift nothing. */
export async function readPage<Row extends { id: string }>(
  query: SelectQueryBuilder<Row>,
  orders: Record<string, Order<NoInfer<Row>>>,
  sort: string,
  { limit = 50, cursor }: PageOptions,
): Promise<Page<Row>> {
  const { sql, keyOf, isKey } = orders[sort.replace('-', '')];
  const [direction, beyond] = sort.startsWith('-') ? (['DESC', '<'] as const) : (['ASC', '>'] as const);
  if (cursor !== undefined) {
    const [, sorted, lastId, lastKey] =
      /^(\S+) (\S+) ([^\0]*)$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
    if (sorted !== sort || !isId(lastId) || isKey?.(lastKey) === false) throw invalidCursor();
    query.andWhere(`(${sql}, item.id) ${beyond} (:lastKey, :lastId)`, { lastKey, lastId });
  }
  const rows = await query
    .orderBy(sql, direction)
    .addOrderBy('item.id', direction)
    .limit(limit + 1)
    .getMany();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  const next = last ? Buffer.from(`${sort} ${last.id} ${keyOf(last)}`).toString('base64url') : null;
  return { items: rows.slice(0, limit), next };
}

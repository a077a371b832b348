import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import type { Place } from '../../platform/api/index.js';
import type { CustomerView } from '../customer/customer.view.js';
import { wordsOf } from '../listing/fold.js';
import { ListOrder, type CustomerSort } from './list-order.js';
import { toTrigramQuery } from './trigrams.js';

/** How far a search reads on in the list before it turns to the index. */
const NEXT_PAGES = 30;
/** More words narrow the candidates too little to be worth their look-ups. */
const INDEXED_WORDS = 3;

type Listed = CustomerView & { readonly key: string | Date };

interface Request {
  readonly filter: CustomerFilter;
  readonly order: ListOrder;
  readonly after?: Place;
  readonly words: readonly string[];
  readonly wanted: number;
}

/** Which customers to list, and in what order. */
export interface CustomerFilter {
  /** Each of its words must occur in the name or the email address, whatever the case and the accents. */
  readonly search?: string;
  /** The archived ones instead of the others. */
  readonly archived?: boolean;
  /** Default: by name. */
  readonly sort?: CustomerSort;
  /** Only these. */
  readonly ids?: readonly string[];
}

/** One page of customers. */
export class ListCustomers extends Query<Page<CustomerView>> {
  constructor(
    readonly filter: CustomerFilter = {},
    readonly page: PageOptions = {},
  ) {
    super();
  }
}

/** Handles `ListCustomers`. */
@QueryHandler(ListCustomers)
export class ListCustomersHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({ filter, page: { limit = 50, cursor } }: ListCustomers): Promise<Page<CustomerView>> {
    const order = new ListOrder(filter.sort ?? 'name');
    const after = cursor === undefined ? undefined : order.placeOf(cursor);
    // The longest word first, since it is likely to rule out the most rows.
    const words = wordsOf(filter.search).sort((a, b) => b.length - a.length);
    const request = { filter, order, after, words, wanted: limit + 1 };

    // Common words fill a page from the next rows in order, and rare ones are quick through their trigrams. The
    // planner cannot tell which a word is, and a wrong guess reads the whole table, so both are tried in turn.
    let rows = await this.select('next-rows', request);
    if (words.length > 0 && rows.length <= limit) rows = await this.select('trigrams', request);
    return {
      items: rows.slice(0, limit).map(({ id, name, email, vip, archived, version }) => {
        return { id, name, email, vip, archived, version };
      }),
      next: rows.length > limit ? order.cursorAfter(rows[limit - 1]) : null,
    };
  }

  private select(among: 'next-rows' | 'trigrams', request: Request): Promise<Listed[]> {
    const { filter, order, after, words, wanted } = request;
    const values: unknown[] = [];
    const bind = (value: unknown): string => `$${values.push(value)}`;

    const candidates = [`archived = ${bind(filter.archived ?? false)}`];
    if (filter.ids) candidates.push(`id = ANY (${bind(filter.ids)})`);
    if (after) {
      const beyond = order.direction === 'ASC' ? '>' : '<';
      candidates.push(`(${order.column}, id) ${beyond} (${bind(after.key)}, ${bind(after.id)})`);
    }
    if (among === 'trigrams') {
      const queries = words.slice(0, INDEXED_WORDS).map((word) => `${bind(toTrigramQuery(word))}::tsquery`);
      candidates.push(...queries.map((query) => `(name_trigrams @@ ${query} OR email_trigrams @@ ${query})`));
    }
    const matches = words
      .map((word) => bind(`%${word.replace(/[\\%_]/g, '\\$&')}%`))
      .map((pattern) => `(folded_name LIKE ${pattern} OR folded_email LIKE ${pattern})`);
    const inOrder = `ORDER BY key ${order.direction}, id ${order.direction}`;

    // OFFSET 0 keeps the planner from merging the two queries, and walking the list in order after all.
    return this.dataSource.query(
      `SELECT id, name, email, vip, archived, version, key
       FROM (
         SELECT *, ${order.column} AS key FROM crm.customers
         WHERE ${candidates.join(' AND ')}
         ${among === 'trigrams' ? 'OFFSET 0' : `${inOrder} LIMIT ${bind(wanted * NEXT_PAGES)}`}
       ) candidates
       WHERE ${matches.join(' AND ') || 'true'}
       ${inOrder} LIMIT ${bind(wanted)}`,
      values,
    );
  }
}

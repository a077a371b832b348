import { Query, QueryHandler } from '@nestjs/cqrs';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import type { CustomerView } from '../customer/customer.view.js';
import { CustomerRow } from './customer.row.js';
import { fold } from './fold.js';
import { fromCursor, toCursor } from './list-cursor.js';

/** Which customers to list. */
export interface CustomerFilter {
  /** Each of its words must occur in the name or the email address, whatever the case and the accents. */
  readonly search?: string;
  /** The archived ones instead of the others. */
  readonly archived?: boolean;
  /** Only these. */
  readonly ids?: readonly string[];
}

/** One page of customers, by name. */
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
  constructor(@InjectRepository(CustomerRow) private readonly customers: Repository<CustomerRow>) {}

  async execute({ filter, page: { limit = 50, cursor } }: ListCustomers): Promise<Page<CustomerView>> {
    const { search = '', archived = false, ids } = filter;
    const query = this.customers.createQueryBuilder('c').where({ archived });
    if (ids) query.andWhere('c.id = ANY (:ids)', { ids });
    for (const [n, pattern] of patternsOf(search).entries()) {
      query.andWhere(`(c.foldedName LIKE :word${n} OR c.foldedEmail LIKE :word${n})`, {
        [`word${n}`]: pattern,
      });
    }
    if (cursor !== undefined) query.andWhere('(c.foldedName, c.id) > (:key, :id)', fromCursor(cursor));

    const rows = await query
      .orderBy('c.foldedName')
      .addOrderBy('c.id')
      .limit(limit + 1)
      .getMany();
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    return {
      items: rows.slice(0, limit).map((row) => row.view()),
      next: last ? toCursor({ key: last.foldedName, id: last.id }) : null,
    };
  }
}

/** The longest word first, since it is likely to rule out the most rows. */
function patternsOf(search: string): string[] {
  const words = [...new Set(fold(search).match(/\S+/g))].sort((a, b) => b.length - a.length);
  return words.map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`);
}

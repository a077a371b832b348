import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource, type EntityManager } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { CustomerRow } from '../customer-list/customer.row.js';
import { DEAL_STATUSES, type DealStatus } from './deal.js';
import type { DealView } from './deal.view.js';
import { OneOf } from '../fields/field.js';
import { Reference } from '../fields/id-fields.js';
import { SearchWords } from '../fields/text-fields.js';
import { withCustomerNames } from '../listing/customer-names.js';
import { byText, byTime, readPage, sortsOf, type Order } from '../listing/keyset.js';
import { matchWords, rowsWhere } from '../listing/rows-where.js';
import { DealRow } from './deal.row.js';

const ORDERS: Record<string, Order<DealRow>> = {
  title: byText('foldedTitle'),
  value: { sql: 'item.value', keyOf: ({ value }) => value, isKey: (key) => /^\d{1,15}$/.test(key) },
  // A deal without a date comes after all that have one.
  expectedCloseDate: {
    sql: "coalesce(item.expected_close_date, '~')",
    keyOf: (row) => row.expectedCloseDate ?? '~',
  },
  createdAt: byTime('createdAt'),
};

/** Which deals to list, and in what order. All conditions must hold. */
export class DealFilter {
  @SearchWords("Parts of the title or of the customer's name.") readonly q?: string;
  @Reference('optional') readonly customerId?: string;
  @Reference('optional') readonly pipelineId?: string;
  @Reference('optional') readonly stageId?: string;
  @OneOf(DEAL_STATUSES) readonly status?: DealStatus;
  @OneOf(sortsOf(ORDERS)) readonly sort?: string;
}

/** One page of deals. */
export class ListDeals extends Query<Page<DealView>> {
  constructor(
    readonly filter: DealFilter = {},
    readonly page: PageOptions = {},
  ) {
    super();
  }
}

/** Handles `ListDeals`. */
@QueryHandler(ListDeals)
export class ListDealsHandler {
  constructor(private readonly dataSource: DataSource) {}

  execute({ filter, page }: ListDeals): Promise<Page<DealView>> {
    return listDeals(this.dataSource.manager, filter, page);
  }
}

/** Reads a page within the manager's transaction, if it has one. */
export async function listDeals(
  manager: EntityManager,
  { q, sort = '-createdAt', ...values }: DealFilter,
  page: PageOptions,
): Promise<Page<DealView>> {
  const query = rowsWhere(manager, DealRow, values);
  if (q) query.innerJoin(CustomerRow, 'customer', 'customer.id = item.customerId');
  matchWords(query, ['item.foldedTitle', 'customer.foldedName'], q);
  const { items, next } = await readPage(query, ORDERS, sort, page);
  const views = items.map((row) => row.view());
  return { items: await withCustomerNames(manager, views), next };
}

import { Query, QueryHandler } from '@nestjs/cqrs';
import { ApiProperty } from '@nestjs/swagger';
import { DataSource, In } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { withCustomerNames } from '../listing/customer-names.js';
import { readPage, type Order } from '../listing/keyset.js';
import { rowsWhere } from '../listing/rows-where.js';
import { ActivityRow } from './activity.row.js';

const ORDERS: Record<string, Order<ActivityRow>> = {
  position: {
    sql: 'item.position',
    keyOf: ({ position }) => position,
    isKey: (key) => /^\d{1,18}$/.test(key),
  },
};

/** One event in the feed. */
export class ActivityItem {
  @ApiProperty({ format: 'uuid' }) readonly eventId!: string;
  @ApiProperty({ example: 'crm.CustomerRenamed' }) readonly type!: string;
  @ApiProperty({ example: 'Customer renamed' }) readonly summary!: string;
  @ApiProperty({ description: 'The customer, contact, deal, follow-up or note.' })
  readonly subjectId!: string;
  @ApiProperty({ format: 'uuid' }) readonly customerId!: string;
  @ApiProperty({ type: String, nullable: true, description: 'As it is now. Null once erased.' })
  readonly customerName!: string | null;
  @ApiProperty() readonly recordedAt!: Date;
  @ApiProperty({ type: String, nullable: true, description: 'The account that did it.' })
  readonly userId!: string | null;
}

/** Which part of the feed to list. */
export interface ActivityFilter {
  readonly customerIds?: readonly string[];
  /** Leave out what is for the staff alone. */
  readonly sharedOnly?: boolean;
}

/** One page of the feed, newest first. */
export class ListActivity extends Query<Page<ActivityItem>> {
  constructor(
    readonly filter: ActivityFilter = {},
    readonly page: PageOptions = {},
  ) {
    super();
  }
}

/** Handles `ListActivity`. */
@QueryHandler(ListActivity)
export class ListActivityHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({ filter, page }: ListActivity): Promise<Page<ActivityItem>> {
    const { manager } = this.dataSource;
    const query = rowsWhere(manager, ActivityRow, filter.sharedOnly ? { shared: true } : {});
    if (filter.customerIds) query.andWhere({ customerId: In([...filter.customerIds]) });
    const { items, next } = await readPage(query, ORDERS, '-position', page);
    return { items: await withCustomerNames(manager, items.map(itemOf)), next };
  }
}

function itemOf(row: ActivityRow): ActivityItem {
  const { id: eventId, type, summary, customerId, streamId: subjectId, recordedAt, userId } = row;
  return { eventId, type, summary, customerId, customerName: null, subjectId, recordedAt, userId };
}

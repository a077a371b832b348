import { Query, QueryHandler } from '@nestjs/cqrs';
import { ApiProperty } from '@nestjs/swagger';
import { DataSource, In } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { fromCursor, toCursor } from '../../platform/api/index.js';
import { withCustomerNames } from '../listing/customer-names.js';
import { ActivityRow } from './activity.row.js';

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

  async execute({ filter, page: { limit = 50, cursor } }: ListActivity): Promise<Page<ActivityItem>> {
    const { manager } = this.dataSource;
    const query = manager.createQueryBuilder(ActivityRow, 'a');
    if (filter.customerIds) query.andWhere({ customerId: In([...filter.customerIds]) });
    if (filter.sharedOnly) query.andWhere({ shared: true });
    if (cursor !== undefined) {
      const place = fromCursor('-position', cursor, (key) => /^\d{1,18}$/.test(key));
      query.andWhere('(a.position, a.eventId) < (:key, :id)', place);
    }
    const rows = await query
      .orderBy('a.position', 'DESC')
      .addOrderBy('a.eventId', 'DESC')
      .limit(limit + 1)
      .getMany();
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    return {
      items: await withCustomerNames(manager, rows.slice(0, limit).map(itemOf)),
      next: last ? toCursor('-position', { key: last.position, id: last.eventId }) : null,
    };
  }
}

function itemOf({
  eventId,
  type,
  summary,
  customerId,
  streamId,
  recordedAt,
  userId,
}: ActivityRow): ActivityItem {
  return { eventId, type, summary, customerId, customerName: null, subjectId: streamId, recordedAt, userId };
}

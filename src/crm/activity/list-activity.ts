import { Query, QueryHandler } from '@nestjs/cqrs';
import { ApiProperty } from '@nestjs/swagger';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { invalidCursor } from '../../platform/api/index.js';
import { CustomerRow } from '../customer-list/customer.row.js';
import { fromCursor, toCursor } from '../customer-list/list-cursor.js';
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
  constructor(
    @InjectRepository(ActivityRow) private readonly activity: Repository<ActivityRow>,
    @InjectRepository(CustomerRow) private readonly customers: Repository<CustomerRow>,
  ) {}

  async execute({ filter, page: { limit = 50, cursor } }: ListActivity): Promise<Page<ActivityItem>> {
    const query = this.activity.createQueryBuilder('a');
    if (filter.customerIds) query.andWhere({ customerId: In([...filter.customerIds]) });
    if (filter.sharedOnly) query.andWhere({ shared: true });
    if (cursor !== undefined) {
      const place = fromCursor(cursor);
      if (!/^\d{1,18}$/.test(place.key)) throw invalidCursor();
      query.andWhere('(a.position, a.eventId) < (:key, :id)', place);
    }
    const found = await query
      .orderBy('a.position', 'DESC')
      .addOrderBy('a.eventId', 'DESC')
      .limit(limit + 1)
      .getMany();
    const rows = found.slice(0, limit);
    const names = await this.namesOf(rows.map(({ customerId }) => customerId));
    const last = found.length > limit ? rows[limit - 1] : undefined;
    return {
      items: rows.map(({ eventId, type, summary, customerId, streamId: subjectId, recordedAt, userId }) => {
        const customerName = names.get(customerId) ?? null;
        return { eventId, type, summary, customerId, customerName, subjectId, recordedAt, userId };
      }),
      next: last ? toCursor({ key: last.position, id: last.eventId }) : null,
    };
  }

  private async namesOf(ids: string[]): Promise<Map<string, string | null>> {
    const customers = await this.customers.find({
      select: { id: true, name: true },
      where: { id: In([...new Set(ids)]) },
    });
    return new Map(customers.map(({ id, name }) => [id, name]));
  }
}

import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { OneOf } from '../fields/field.js';
import { Reference } from '../fields/id-fields.js';
import { byTime, readPage } from '../listing/keyset.js';
import { rowsWhere } from '../listing/rows-where.js';
import { FOLLOW_UP_STATUSES, type FollowUpStatus } from './follow-up.js';
import { FollowUpRow } from './follow-up.row.js';
import type { FollowUpView } from './follow-up.view.js';

/** Which follow-ups to list. All conditions must hold. */
export class FollowUpFilter {
  @Reference('optional') readonly dealId?: string;
  @Reference('optional') readonly customerId?: string;
  @OneOf(FOLLOW_UP_STATUSES) readonly status?: FollowUpStatus;
}

/** One page of follow-ups, the earliest due first. */
export class ListFollowUps extends Query<Page<FollowUpView>> {
  constructor(
    readonly filter: FollowUpFilter = {},
    readonly page: PageOptions = {},
  ) {
    super();
  }
}

/** Handles `ListFollowUps`. */
@QueryHandler(ListFollowUps)
export class ListFollowUpsHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({ filter, page }: ListFollowUps): Promise<Page<FollowUpView>> {
    const query = rowsWhere(this.dataSource.manager, FollowUpRow, filter);
    const { items, next } = await readPage(query, { dueAt: byTime('dueAt') }, 'dueAt', page);
    return { items: items.map((row) => row.view()), next };
  }
}

import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { OneOf } from '../fields/field.js';
import { Reference } from '../fields/id-fields.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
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

/** Reads the follow-ups. */
@Injectable()
export class FollowUpList {
  constructor(private readonly dataSource: DataSource) {}

  /** The earliest due first. */
  async page(filter: FollowUpFilter, page: PageOptions): Promise<Page<FollowUpView>> {
    const query = rowsWhere(this.dataSource.manager, FollowUpRow, filter);
    const { items, next } = await readPage(query, { dueAt: byTime('dueAt') }, 'dueAt', page);
    return { items: items.map((row) => row.view()), next };
  }

  async get(id: string): Promise<FollowUpView> {
    const row = await this.dataSource.manager.findOneBy(FollowUpRow, { id });
    if (!row) throw new RecordNotFoundError('follow-up');
    return row.view();
  }
}

import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { FollowUpRow } from './follow-up.row.js';
import type { FollowUpView } from './follow-up.view.js';

/** One follow-up. */
export class GetFollowUp extends Query<FollowUpView> {
  constructor(readonly id: string) {
    super();
  }
}

/** Handles `GetFollowUp`. */
@QueryHandler(GetFollowUp)
export class GetFollowUpHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({ id }: GetFollowUp): Promise<FollowUpView> {
    const row = await this.dataSource.manager.findOneBy(FollowUpRow, { id });
    if (!row) throw new RecordNotFoundError('follow-up');
    return row.view();
  }
}

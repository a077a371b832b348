import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { withCustomerNames } from '../listing/customer-names.js';
import { DealRow } from './deal.row.js';
import type { DealView } from './deal.view.js';

/** One deal. */
export class GetDeal extends Query<DealView> {
  constructor(readonly id: string) {
    super();
  }
}

/** Handles `GetDeal`. */
@QueryHandler(GetDeal)
export class GetDealHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({ id }: GetDeal): Promise<DealView> {
    const { manager } = this.dataSource;
    const row = await manager.findOneBy(DealRow, { id });
    if (!row) throw new RecordNotFoundError('deal');
    return (await withCustomerNames(manager, [row.view()]))[0];
  }
}

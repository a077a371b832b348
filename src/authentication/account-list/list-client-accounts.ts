import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource, Equal, type EntityManager } from 'typeorm';
import { AccountRow } from './account.row.js';

/** The ids of a client's accounts, closed ones too. Inside a command, pass that command's entity manager. */
export class ListClientAccounts extends Query<string[]> {
  constructor(
    readonly clientId: string,
    readonly manager?: EntityManager,
  ) {
    super();
  }
}

/** Handles `ListClientAccounts`. */
@QueryHandler(ListClientAccounts)
export class ListClientAccountsHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({ clientId, manager = this.dataSource.manager }: ListClientAccounts): Promise<string[]> {
    const rows = await manager.find(AccountRow, {
      where: { clientId: Equal(clientId) },
      order: { id: 'ASC' },
    });
    return rows.map(({ id }) => id);
  }
}

import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource, type EntityManager } from 'typeorm';
import type { AccountView } from '../account/account.js';
import { AccountRow, digestOf, viewOf } from './account.row.js';

/** The account with this login, in any case. Inside a command, pass that command's entity manager. */
export class FindAccountByLogin extends Query<AccountView | undefined> {
  constructor(
    readonly login: string,
    readonly manager?: EntityManager,
  ) {
    super();
  }
}

/** Handles `FindAccountByLogin`. */
@QueryHandler(FindAccountByLogin)
export class FindAccountByLoginHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({
    login,
    manager = this.dataSource.manager,
  }: FindAccountByLogin): Promise<AccountView | undefined> {
    const row = await manager.findOneBy(AccountRow, { loginDigest: digestOf(login) });
    return row ? viewOf(row) : undefined;
  }
}

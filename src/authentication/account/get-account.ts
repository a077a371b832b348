import { Query, QueryHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { Account, type AccountView } from './account.js';

/** One account. Inside a command, the answer includes what that command has changed. */
export class GetAccount extends Query<AccountView> {
  constructor(readonly accountId: string) {
    super();
  }
}

/** Handles `GetAccount`. */
@QueryHandler(GetAccount)
export class GetAccountHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId }: GetAccount): Promise<AccountView> {
    return (await this.aggregates.load(Account, accountId)).view();
  }
}

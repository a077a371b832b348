import { Query, QueryHandler } from '@nestjs/cqrs';
import { IsIn, IsOptional, Matches } from 'class-validator';
import { DataSource } from 'typeorm';
import type { Page } from '../../event-sourcing/index.js';
import {
  fromCursor,
  OpenApi,
  ROLES,
  toCursor,
  type PageRequest,
  type Role,
} from '../../platform/api/index.js';
import type { AccountView } from '../account/account.js';
import { IsClientId } from '../account/connect-account-to-client.js';
import { loginKey } from '../account/login.js';
import { AccountRow, viewOf } from './account.row.js';

/** Which accounts to list. All conditions must hold. */
export class AccountFilter {
  @OpenApi.PropertyOptional({ description: 'A part of the login.' })
  @IsOptional()
  @Matches(/^\P{Cc}{0,254}$/u, { message: 'q must be text of at most 254 characters' })
  readonly q?: string;

  @OpenApi.PropertyOptional({ enum: ROLES }) @IsOptional() @IsIn(ROLES) readonly role?: Role;
  @OpenApi.PropertyOptional() @IsOptional() @IsClientId() readonly customerId?: string;
}

/** A page of the accounts that are not closed, in the order of their logins. */
export class ListAccounts extends Query<Page<AccountView>> {
  constructor(
    readonly filter: AccountFilter,
    readonly page: PageRequest,
  ) {
    super();
  }
}

/** Handles `ListAccounts`. */
@QueryHandler(ListAccounts)
export class ListAccountsHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({
    filter: { q, role, customerId },
    page: { limit, cursor },
  }: ListAccounts): Promise<Page<AccountView>> {
    const query = this.dataSource.createQueryBuilder(AccountRow, 'account').where('NOT account.closed');
    if (q) query.andWhere('strpos(account.sortKey, :part) > 0', { part: loginKey(q) });
    if (role) query.andWhere({ role });
    if (customerId) query.andWhere({ clientId: customerId });
    if (cursor) query.andWhere('(account.sortKey, account.id) > (:key, :id)', fromCursor('login', cursor));
    const rows = await query
      .orderBy('account.sortKey')
      .addOrderBy('account.id')
      .limit(limit + 1)
      .getMany();
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    return {
      items: rows.slice(0, limit).map(viewOf),
      next: last ? toCursor('login', { key: last.sortKey, id: last.id }) : null,
    };
  }
}

import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Param,
  Patch,
  Post,
  Query,
  UseInterceptors,
} from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { Commands, type DomainCommand, type TransactionOptions } from '../../event-sourcing/index.js';
import {
  OpenApi,
  Paging,
  Roles,
  valid,
  VersionTagInterceptor,
  Write,
  type PageRequest,
} from '../../platform/api/index.js';
import { AccountFilter, ListAccounts } from '../account-list/list-accounts.js';
import { hidingPassword } from '../http/hiding-password.js';
import { idPipe } from '../http/id.pipe.js';
import { PrivateAnswers } from '../http/private-answers.interceptor.js';
import { ResetPassword } from '../password/reset-password.js';
import { AccountChanges, AccountPage, AccountResource, NewAccount, PasswordReset } from './account.bodies.js';
import { AssignRole } from './assign-role.js';
import { CloseAccount } from './close-account.js';
import { ConnectAccountToClient } from './connect-account-to-client.js';
import { CreateAccount } from './create-account.js';
import { DisableAccount } from './disable-account.js';
import { EnableAccount } from './enable-account.js';
import { GetAccount } from './get-account.js';
import { SetLogin } from './set-login.js';

/** The administration of accounts. */
@OpenApi.Tags('accounts')
@Controller('api/accounts')
@Roles('admin')
@UseInterceptors(PrivateAnswers, VersionTagInterceptor)
export class AccountsController {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
  ) {}

  @Post()
  @OpenApi.CreatedResponse({ type: AccountResource })
  async create(
    @Body(valid(NewAccount)) { customerId, ...fields }: NewAccount,
    @Write() write: TransactionOptions,
  ): Promise<AccountResource> {
    const command = CreateAccount.of({ ...fields, accountId: uuid(), clientId: customerId });
    return this.commands.execute(command, await hidingPassword(write));
  }

  @Get()
  @OpenApi.OkResponse({ type: AccountPage })
  list(
    @Query(valid(AccountFilter, 'ignore')) filter: AccountFilter,
    @Paging() page: PageRequest,
  ): Promise<AccountPage> {
    return this.queries.execute(new ListAccounts(filter, page));
  }

  @Get(':id')
  @OpenApi.OkResponse({ type: AccountResource })
  get(@Param('id', idPipe) accountId: string): Promise<AccountResource> {
    return this.queries.execute(new GetAccount(accountId));
  }

  @Patch(':id')
  @OpenApi.OkResponse({ type: AccountResource })
  update(
    @Param('id', idPipe) accountId: string,
    @Body(valid(AccountChanges)) { login, role, customerId }: AccountChanges,
    @Write() write: TransactionOptions,
  ): Promise<AccountResource> {
    return this.change(accountId, write, [
      ...(login ? [SetLogin.of({ accountId, login })] : []),
      ...(role ? [AssignRole.of({ accountId, role })] : []),
      ...(customerId ? [ConnectAccountToClient.of({ accountId, clientId: customerId })] : []),
    ]);
  }

  @Post(':id/disable')
  @HttpCode(200)
  @OpenApi.OkResponse({ type: AccountResource })
  disable(
    @Param('id', idPipe) accountId: string,
    @Write() write: TransactionOptions,
  ): Promise<AccountResource> {
    return this.change(accountId, write, [DisableAccount.of({ accountId })]);
  }

  @Post(':id/enable')
  @HttpCode(200)
  @OpenApi.OkResponse({ type: AccountResource })
  enable(
    @Param('id', idPipe) accountId: string,
    @Write() write: TransactionOptions,
  ): Promise<AccountResource> {
    return this.change(accountId, write, [EnableAccount.of({ accountId })]);
  }

  @Post(':id/password')
  @HttpCode(200)
  @OpenApi.OkResponse({ type: AccountResource })
  async resetPassword(
    @Param('id', idPipe) accountId: string,
    @Body(valid(PasswordReset)) { password }: PasswordReset,
    @Write() write: TransactionOptions,
  ): Promise<AccountResource> {
    return this.change(accountId, await hidingPassword(write), [ResetPassword.of({ accountId, password })]);
  }

  @Delete(':id')
  @HttpCode(204)
  close(@Param('id', idPipe) accountId: string, @Write() write: TransactionOptions): Promise<void> {
    return this.commands.execute(CloseAccount.of({ accountId }), write);
  }

  /** The answer is made inside the transaction, so that a repeat gets the same one. */
  private change(
    accountId: string,
    write: TransactionOptions,
    changes: DomainCommand[],
  ): Promise<AccountResource> {
    return this.commands.transaction(async () => {
      for (const command of changes) await this.commands.execute(command);
      return this.queries.execute(new GetAccount(accountId));
    }, write);
  }
}

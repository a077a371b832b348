import { CommandHandler, QueryBus } from '@nestjs/cqrs';
import { IsIn, IsOptional } from 'class-validator';
import { Commands, Personal, Secret } from '../../event-sourcing/index.js';
import { ROLES, type Role } from '../../platform/api/index.js';
import { hashPassword, IsPassword } from '../password/password.js';
import { AccountCommand } from './account-command.js';
import type { AccountView } from './account.js';
import { AssignRole } from './assign-role.js';
import { ConnectAccountToClient, IsClientId } from './connect-account-to-client.js';
import { GetAccount } from './get-account.js';
import { IsLogin } from './login.js';
import { RegisterAccount } from './register-account.js';
import { SetLogin } from './set-login.js';
import { SetPasswordHash } from './set-password-hash.js';

/** Makes an account that can sign in, or nothing at all. */
export class CreateAccount extends AccountCommand<AccountView> {
  static override readonly commandName = 'authentication.CreateAccount';

  @IsLogin() @Personal({ subject: 'accountId' }) readonly login!: string;
  @IsPassword() @Secret({ subject: 'accountId' }) readonly password!: string;
  @IsIn(ROLES) readonly role!: Role;
  @IsOptional() @IsClientId() readonly clientId?: string | null;
}

/** Handles `CreateAccount`. */
@CommandHandler(CreateAccount)
export class CreateAccountHandler {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
  ) {}

  /** Commands that a handler sends join its unit of work, so these commit together. */
  async execute({ accountId, login, password, role, clientId }: CreateAccount): Promise<AccountView> {
    const passwordHash = await hashPassword(password);
    await this.commands.execute(RegisterAccount.of({ accountId }));
    await this.commands.execute(SetLogin.of({ accountId, login }));
    await this.commands.execute(SetPasswordHash.of({ accountId, passwordHash }));
    if (role !== 'client') await this.commands.execute(AssignRole.of({ accountId, role }));
    if (clientId) await this.commands.execute(ConnectAccountToClient.of({ accountId, clientId }));
    return this.queries.execute(new GetAccount(accountId));
  }
}

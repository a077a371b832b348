import { CommandHandler, QueryBus } from '@nestjs/cqrs';
import { Commands, DomainCommand, Secret } from '../../event-sourcing/index.js';
import { FindAccountByLogin } from '../account-list/find-account-by-login.js';
import { IsLogin } from '../account/login.js';
import { AdminNotFoundError } from './password.errors.js';
import { IsPassword } from './password.js';
import { ResetPassword } from './reset-password.js';

/** Lets an operator who knows only an admin's login back in. */
export class ResetAdminPassword extends DomainCommand {
  static override readonly commandName = 'authentication.ResetAdminPassword';

  /** Secret rather than personal, since there is no account id here to erase it by. */
  @IsLogin() @Secret() readonly login!: string;
  @IsPassword() @Secret() readonly password!: string;
}

/** Handles `ResetAdminPassword`. */
@CommandHandler(ResetAdminPassword)
export class ResetAdminPasswordHandler {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
  ) {}

  async execute({ login, password }: ResetAdminPassword): Promise<void> {
    const account = await this.queries.execute(
      new FindAccountByLogin(login, await this.commands.entityManager()),
    );
    if (account?.role !== 'admin' || account.disabled) throw new AdminNotFoundError();
    await this.commands.execute(ResetPassword.of({ accountId: account.id, password }));
  }
}

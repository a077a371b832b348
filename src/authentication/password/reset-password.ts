import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, Secret } from '../../event-sourcing/index.js';
import { AccountCommand } from '../account/account-command.js';
import { Account } from '../account/account.js';
import { Throttle } from '../session/throttle.js';
import { hashPassword, IsPassword } from './password.js';

/** Sets a password without the old one, ends all sessions, and lifts the throttle from the login. */
export class ResetPassword extends AccountCommand {
  static override readonly commandName = 'authentication.ResetPassword';

  @IsPassword() @Secret({ subject: 'accountId' }) readonly password!: string;
}

/** Handles `ResetPassword`. */
@CommandHandler(ResetPassword)
export class ResetPasswordHandler {
  constructor(
    private readonly aggregates: AggregateRepository,
    private readonly throttle: Throttle,
  ) {}

  async execute({ accountId, password }: ResetPassword): Promise<void> {
    const passwordHash = await hashPassword(password);
    const account = await this.aggregates.load(Account, accountId);
    account.setPasswordHash(passwordHash);
    if (account.login !== null) await this.throttle.forgive(account.login);
  }
}

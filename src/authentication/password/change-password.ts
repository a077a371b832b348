import { CommandHandler } from '@nestjs/cqrs';
import { IsString, IsUUID, MaxLength } from 'class-validator';
import { AggregateRepository, Secret } from '../../event-sourcing/index.js';
import { AccountCommand } from '../account/account-command.js';
import { Account } from '../account/account.js';
import { WrongPasswordError } from './password.errors.js';
import { hashPassword, IsPassword, MAX_PASSWORD_LENGTH, verifyPassword } from './password.js';

/** Changes one's own password, and ends all sessions but the one that asks. */
export class ChangePassword extends AccountCommand {
  static override readonly commandName = 'authentication.ChangePassword';

  @IsString()
  @MaxLength(MAX_PASSWORD_LENGTH)
  @Secret({ subject: 'accountId' })
  readonly currentPassword!: string;
  @IsPassword() @Secret({ subject: 'accountId' }) readonly newPassword!: string;
  @IsUUID() readonly keptSessionId!: string;
}

/** Handles `ChangePassword`. */
@CommandHandler(ChangePassword)
export class ChangePasswordHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, currentPassword, newPassword, keptSessionId }: ChangePassword): Promise<void> {
    const account = await this.aggregates.load(Account, accountId);
    const matches = await verifyPassword(currentPassword, account.passwordHash);
    if (!matches || !account.canSignIn) throw new WrongPasswordError();
    account.setPasswordHash(await hashPassword(newPassword), keptSessionId);
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, Secret } from '../../event-sourcing/index.js';
import { IsPasswordHash } from '../password/password.js';
import { AccountCommand } from './account-command.js';
import { Account } from './account.js';

/** Sets a password by its argon2id hash, and ends the account's sessions. */
export class SetPasswordHash extends AccountCommand {
  static override readonly commandName = 'authentication.SetPasswordHash';

  @IsPasswordHash() @Secret({ subject: 'accountId' }) readonly passwordHash!: string;
}

/** Handles `SetPasswordHash`. */
@CommandHandler(SetPasswordHash)
export class SetPasswordHashHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, passwordHash }: SetPasswordHash): Promise<void> {
    const account = await this.aggregates.load(Account, accountId);
    account.setPasswordHash(passwordHash);
  }
}

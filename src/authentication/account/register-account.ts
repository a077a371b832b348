import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { AccountCommand } from './account-command.js';
import { Account } from './account.js';

/** Makes an account that has no login or password yet. */
export class RegisterAccount extends AccountCommand {
  static override readonly commandName = 'authentication.RegisterAccount';
}

/** Handles `RegisterAccount`. */
@CommandHandler(RegisterAccount)
export class RegisterAccountHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId }: RegisterAccount): Promise<void> {
    const account = await this.aggregates.loadOrCreate(Account, accountId);
    account.register();
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { changeStanding } from '../administrators/change-standing.js';
import { AccountCommand } from './account-command.js';

/** Ends an account's sessions, and keeps it from signing in. */
export class DisableAccount extends AccountCommand {
  static override readonly commandName = 'authentication.DisableAccount';
}

/** Handles `DisableAccount`. */
@CommandHandler(DisableAccount)
export class DisableAccountHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId }: DisableAccount): Promise<void> {
    await changeStanding(this.aggregates, accountId, (account) => account.disable());
  }
}

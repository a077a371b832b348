import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { changeStanding } from '../administrators/change-standing.js';
import { AccountCommand } from './account-command.js';

/** Ends an account for good, and frees its login. Its history is kept. */
export class CloseAccount extends AccountCommand {
  static override readonly commandName = 'authentication.CloseAccount';
}

/** Handles `CloseAccount`. */
@CommandHandler(CloseAccount)
export class CloseAccountHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId }: CloseAccount): Promise<void> {
    await changeStanding(this.aggregates, accountId, (account) => account.close());
  }
}

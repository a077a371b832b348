import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { changeStanding } from '../administrators/change-standing.js';
import { AccountCommand } from './account-command.js';

/** Lets a disabled account sign in again. Its old sessions stay ended. */
export class EnableAccount extends AccountCommand {
  static override readonly commandName = 'authentication.EnableAccount';
}

/** Handles `EnableAccount`. */
@CommandHandler(EnableAccount)
export class EnableAccountHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId }: EnableAccount): Promise<void> {
    await changeStanding(this.aggregates, accountId, (account) => account.enable());
  }
}

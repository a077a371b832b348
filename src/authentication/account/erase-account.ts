import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, Commands, PersonalData } from '../../event-sourcing/index.js';
import { keyOfLogin } from '../session/throttle-keys.js';
import { AccountCommand } from './account-command.js';
import { Account } from './account.js';
import { CloseAccount } from './close-account.js';

/** Closes an account, and destroys every login and password hash that it has had. */
export class EraseAccount extends AccountCommand {
  static override readonly commandName = 'authentication.EraseAccount';
}

/** Handles `EraseAccount`. */
@CommandHandler(EraseAccount)
export class EraseAccountHandler {
  constructor(
    private readonly aggregates: AggregateRepository,
    private readonly commands: Commands,
    private readonly personalData: PersonalData,
  ) {}

  async execute({ accountId }: EraseAccount): Promise<void> {
    const { login } = await this.aggregates.load(Account, accountId);
    await this.commands.execute(CloseAccount.of({ accountId }));
    await this.personalData.erase(accountId);

    // These tables are no read models, so the erasure does not reach them by itself.
    const manager = await this.commands.entityManager();
    await manager.query('DELETE FROM authentication.sessions WHERE account_id = $1', [accountId]);
    if (login !== null)
      await manager.query('DELETE FROM authentication.attempts WHERE key = $1', [keyOfLogin(login)]);
  }
}

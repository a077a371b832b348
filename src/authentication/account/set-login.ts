import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, Personal } from '../../event-sourcing/index.js';
import { AccountCommand } from './account-command.js';
import { Account } from './account.js';
import { IsLogin } from './login.js';

/** Gives an account a login that no other has, in any case. */
export class SetLogin extends AccountCommand {
  static override readonly commandName = 'authentication.SetLogin';

  @IsLogin() @Personal({ subject: 'accountId' }) readonly login!: string;
}

/** Handles `SetLogin`. */
@CommandHandler(SetLogin)
export class SetLoginHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, login }: SetLogin): Promise<void> {
    const account = await this.aggregates.load(Account, accountId);
    account.setLogin(login);
  }
}

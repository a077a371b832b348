import { Inject } from '@nestjs/common';
import { CommandHandler } from '@nestjs/cqrs';
import { Matches } from 'class-validator';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { OPTIONS, type AuthenticationOptions } from '../options.js';
import { AccountCommand } from './account-command.js';
import { ClientNotFoundError } from './account.errors.js';
import { Account } from './account.js';

/** Validates a field as the id of a client, whose form is up to the host. */
export function IsClientId(): PropertyDecorator {
  return Matches(/^[!-~]{1,256}$/, { message: '$property must be an id of 1 to 256 ASCII characters' });
}

/** Connects an account to the one client whose data it may see. */
export class ConnectAccountToClient extends AccountCommand {
  static override readonly commandName = 'authentication.ConnectAccountToClient';

  @IsClientId() readonly clientId!: string;
}

/** Handles `ConnectAccountToClient`. */
@CommandHandler(ConnectAccountToClient)
export class ConnectAccountToClientHandler {
  constructor(
    private readonly aggregates: AggregateRepository,
    @Inject(OPTIONS) private readonly options: AuthenticationOptions,
  ) {}

  async execute({ accountId, clientId }: ConnectAccountToClient): Promise<void> {
    const account = await this.aggregates.load(Account, accountId);
    if ((await this.options.clientExists?.(clientId)) === false) throw new ClientNotFoundError(clientId);
    account.connectToClient(clientId);
  }
}

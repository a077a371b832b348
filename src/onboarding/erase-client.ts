import { CommandHandler, QueryBus } from '@nestjs/cqrs';
import { IsUUID } from 'class-validator';
import { EraseAccount, ListClientAccounts } from '../authentication/index.js';
import { EraseCustomer } from '../crm/index.js';
import { Commands, DomainCommand } from '../event-sourcing/index.js';

/** Erases a customer and every account that is connected to it, or nothing. */
export class EraseClient extends DomainCommand {
  static override readonly commandName = 'onboarding.EraseClient';

  @IsUUID() readonly customerId!: string;
}

/** Handles `EraseClient`. */
@CommandHandler(EraseClient)
export class EraseClientHandler {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
  ) {}

  async execute({ customerId }: EraseClient): Promise<void> {
    // First, because it holds off other writers: no account can be connected after the list is read.
    await this.commands.execute(EraseCustomer.of({ customerId }));
    const manager = await this.commands.entityManager();
    for (const accountId of await this.queries.execute(new ListClientAccounts(customerId, manager)))
      await this.commands.execute(EraseAccount.of({ accountId }));
  }
}

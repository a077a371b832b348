import { CommandHandler } from '@nestjs/cqrs';
import { IsUUID } from 'class-validator';
import { AggregateRepository, DomainCommand } from 'nestjs-annals';
import { Account } from './account.js';

/** Asks to create account. Every field needs a rule. */
export class CreateAccount extends DomainCommand {
  @IsUUID() readonly accountId!: string;
}

/** Handles `CreateAccount`. */
@CommandHandler(CreateAccount)
export class CreateAccountHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId }: CreateAccount): Promise<void> {
    const account = await this.aggregates.loadOrCreate(Account, accountId);
    account.create();
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { IsNotEmpty, IsString } from 'class-validator';
import { AggregateRepository, DomainCommand } from 'nestjs-annals';
import { Account } from './account.js';

export class OpenAccount extends DomainCommand {
  @IsString() readonly accountId!: string;
  @IsString() @IsNotEmpty() readonly iban!: string;
}

@CommandHandler(OpenAccount)
export class OpenAccountHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, iban }: OpenAccount): Promise<void> {
    this.aggregates.create(Account, accountId).open(iban);
  }
}

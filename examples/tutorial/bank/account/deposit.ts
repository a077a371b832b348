import { CommandHandler } from '@nestjs/cqrs';
import { IsInt, IsPositive, IsUUID } from 'class-validator';
import { AggregateRepository, DomainCommand } from 'nestjs-annals';
import { Account } from './account.js';

export class Deposit extends DomainCommand {
  @IsUUID() readonly accountId!: string;
  @IsInt() @IsPositive() readonly amount!: number;
}

@CommandHandler(Deposit)
export class DepositHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, amount }: Deposit): Promise<void> {
    const account = await this.aggregates.load(Account, accountId);
    account.deposit(amount);
  }
}

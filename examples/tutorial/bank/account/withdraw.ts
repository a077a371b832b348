import { CommandHandler } from '@nestjs/cqrs';
import { IsInt, IsPositive, IsUUID } from 'class-validator';
import { AggregateRepository, DomainCommand } from 'nestjs-annals';
import { Account } from './account.js';

export class Withdraw extends DomainCommand {
  @IsUUID() readonly accountId!: string;
  @IsInt() @IsPositive() readonly amount!: number;
}

@CommandHandler(Withdraw)
export class WithdrawHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, amount }: Withdraw): Promise<void> {
    const account = await this.aggregates.load(Account, accountId);
    account.withdraw(amount);
  }
}

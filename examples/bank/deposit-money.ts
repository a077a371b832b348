import { CommandHandler } from '@nestjs/cqrs';
import { IsInt, IsPositive, IsString } from 'class-validator';
import { AggregateRepository, DomainCommand } from 'nestjs-annals';
import { Account } from './account.js';

// #region command
export class DepositMoney extends DomainCommand<number> {
  @IsString() readonly accountId!: string;
  @IsInt() @IsPositive() readonly amount!: number;
}

@CommandHandler(DepositMoney)
export class DepositMoneyHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, amount }: DepositMoney): Promise<number> {
    const account = await this.aggregates.load(Account, accountId);
    account.deposit(amount);
    return account.balance;
  }
}
// #endregion

import { CommandHandler } from '@nestjs/cqrs';
import { IsInt, IsPositive, IsUUID } from 'class-validator';
import {
  Aggregate,
  AggregateRepository,
  DomainCommand,
  DomainError,
  DomainEvent,
  EventSourcedAggregate,
  On,
} from 'nestjs-annals';

@DomainEvent('bank.MoneyDeposited')
export class MoneyDeposited {
  constructor(readonly amount: number) {}
}

// #region account
@DomainEvent('bank.MoneyWithdrawn')
export class MoneyWithdrawn {
  constructor(readonly amount: number) {}
}

@Aggregate('bank.Account')
export class Account extends EventSourcedAggregate {
  private balance = 0;

  withdraw(amount: number): void {
    if (amount > this.balance) throw new DomainError('insufficient-funds', 'The balance is too low.');
    this.apply(new MoneyWithdrawn(amount));
  }

  @On(MoneyDeposited)
  protected deposited({ amount }: MoneyDeposited): void {
    this.balance += amount;
  }

  @On(MoneyWithdrawn)
  protected withdrawn({ amount }: MoneyWithdrawn): void {
    this.balance -= amount;
  }
}

export class Withdraw extends DomainCommand {
  @IsUUID() readonly accountId!: string;
  @IsInt() @IsPositive() readonly amount!: number;
}

@CommandHandler(Withdraw)
export class WithdrawHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, amount }: Withdraw): Promise<void> {
    const account = await this.aggregates.load(Account, accountId);
    account.withdraw(amount); // No save: the command's events and read models commit together.
  }
}
// #endregion

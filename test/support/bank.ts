import { CommandHandler } from '@nestjs/cqrs';
import { IsInt, IsPositive, IsString } from 'class-validator';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import {
  Aggregate,
  AggregateRepository,
  DomainCommand,
  DomainError,
  DomainEvent,
  EventSourcedAggregate,
  On,
  Projection,
  type ProjectionContext,
} from '../../src/event-sourcing/index.js';

@DomainEvent('bank.AccountOpened')
export class AccountOpened {
  constructor(
    readonly accountId: string,
    readonly name: string,
  ) {}
}

@DomainEvent('bank.MoneyDeposited')
export class MoneyDeposited {
  constructor(
    readonly accountId: string,
    readonly amount: number,
  ) {}
}

@DomainEvent('bank.MoneyWithdrawn')
export class MoneyWithdrawn {
  constructor(
    readonly accountId: string,
    readonly amount: number,
  ) {}
}

@Aggregate('bank.Account')
export class Account extends EventSourcedAggregate {
  name?: string;
  balance = 0;

  open(name: string) {
    this.apply(new AccountOpened(this.id, name));
  }

  deposit(amount: number) {
    this.apply(new MoneyDeposited(this.id, amount));
  }

  withdraw(amount: number) {
    if (amount > this.balance) throw new DomainError('insufficient-funds', 'The balance is too low.');
    this.apply(new MoneyWithdrawn(this.id, amount));
  }

  override uniqueKeys() {
    return { 'bank.name': this.name };
  }

  @On(AccountOpened)
  protected opened({ name }: AccountOpened) {
    this.name = name;
  }

  @On(MoneyDeposited)
  protected deposited({ amount }: MoneyDeposited) {
    this.balance += amount;
  }

  @On(MoneyWithdrawn)
  protected withdrawn({ amount }: MoneyWithdrawn) {
    this.balance -= amount;
  }
}

export class OpenAccount extends DomainCommand {
  @IsString() readonly accountId!: string;
  @IsString() readonly name!: string;
}

@CommandHandler(OpenAccount)
export class OpenAccountHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, name }: OpenAccount) {
    this.aggregates.create(Account, accountId).open(name);
  }
}

export class DepositMoney extends DomainCommand<number> {
  @IsString() readonly accountId!: string;
  @IsInt() @IsPositive() readonly amount!: number;
}

@CommandHandler(DepositMoney)
export class DepositMoneyHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, amount }: DepositMoney) {
    const account = await this.aggregates.load(Account, accountId);
    account.deposit(amount);
    return account.balance;
  }
}

export class TransferMoney extends DomainCommand {
  @IsString() readonly from!: string;
  @IsString() readonly to!: string;
  @IsInt() @IsPositive() readonly amount!: number;
}

@CommandHandler(TransferMoney)
export class TransferMoneyHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ from, to, amount }: TransferMoney) {
    (await this.aggregates.load(Account, from)).withdraw(amount);
    (await this.aggregates.load(Account, to)).deposit(amount);
  }
}

@Entity({ schema: 'bank', name: 'balances' })
export class Balance {
  @PrimaryColumn('text') accountId!: string;
  @Column('integer', { default: 0 }) total!: number;
}

@Projection({ name: 'bank.balances', version: 1, entities: [Balance] })
export class Balances {
  @On(AccountOpened)
  opened({ accountId }: AccountOpened, { rows }: ProjectionContext) {
    rows.insert(Balance, { accountId });
  }

  @On(MoneyDeposited)
  deposited({ accountId, amount }: MoneyDeposited, { rows }: ProjectionContext) {
    rows.increment(Balance, { accountId }, 'total', amount);
  }

  @On(MoneyWithdrawn)
  withdrawn({ accountId, amount }: MoneyWithdrawn, { rows }: ProjectionContext) {
    rows.increment(Balance, { accountId }, 'total', -amount);
  }
}

export const bank = {
  providers: [OpenAccountHandler, DepositMoneyHandler, TransferMoneyHandler, Balances],
  entities: [Balance],
};

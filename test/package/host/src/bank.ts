import { CommandHandler } from '@nestjs/cqrs';
import { IsInt, IsPositive, IsString } from 'class-validator';
import {
  Aggregate,
  AggregateRepository,
  DomainCommand,
  DomainEvent,
  EventSourcedAggregate,
  On,
  Projection,
  type ProjectionContext,
} from 'nestjs-annals';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@DomainEvent('bank.AccountOpened')
export class AccountOpened {
  constructor(
    readonly accountId: string,
    readonly amount: number,
  ) {}
}

@Aggregate('bank.Account')
export class Account extends EventSourcedAggregate {
  balance = 0;

  open(amount: number) {
    this.apply(new AccountOpened(this.id, amount));
  }

  @On(AccountOpened)
  protected opened({ amount }: AccountOpened) {
    this.balance = amount;
  }
}

export class OpenAccount extends DomainCommand {
  @IsString() readonly accountId: string;
  @IsInt() @IsPositive() readonly amount: number;
}

@CommandHandler(OpenAccount)
export class OpenAccountHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, amount }: OpenAccount) {
    this.aggregates.create(Account, accountId).open(amount);
  }
}

@Entity({ schema: 'bank', name: 'balances' })
export class Balance {
  @PrimaryColumn('text') accountId: string;
  @Column('integer') total: number;
}

@Projection({ name: 'bank.balances', version: 1, entities: [Balance] })
export class Balances {
  @On(AccountOpened)
  opened({ accountId, amount }: AccountOpened, { rows }: ProjectionContext) {
    rows.insert(Balance, { accountId, total: amount });
  }
}

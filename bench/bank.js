// The application that the Annals side measures. Decorators are called by hand, so that it needs no build.
import { Inject, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CommandBus, CommandHandler } from '@nestjs/cqrs';
import { TypeOrmModule } from '@nestjs/typeorm';
import { IsInt, IsPositive, IsUUID } from 'class-validator';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import * as annals from '../dist/event-sourcing/index.js';

const { Aggregate, AggregateRepository, DomainCommand, DomainEvent, On, Projection } = annals;

function decorate(type, member, ...decorators) {
  for (const decorator of decorators) decorator(type.prototype, member);
}

export class MoneyDeposited {
  constructor(accountId, amount) {
    this.accountId = accountId;
    this.amount = amount;
  }
}
DomainEvent('bank.MoneyDeposited')(MoneyDeposited);

export class Account extends annals.EventSourcedAggregate {
  balance = 0;

  deposit(amount) {
    if (!Number.isSafeInteger(this.balance + amount)) throw new Error('The balance would overflow.');
    this.apply(new MoneyDeposited(this.id, amount));
  }

  deposited({ amount }) {
    this.balance += amount;
  }
}
decorate(Account, 'deposited', On(MoneyDeposited));
Aggregate('bank.Account')(Account);

export function handler(command, execute) {
  class Handler {
    constructor(aggregates) {
      this.execute = (sent) => execute(sent, aggregates);
    }
  }
  Inject(AggregateRepository)(Handler, undefined, 0);
  CommandHandler(command)(Handler);
  return Handler;
}

export class OpenAccount extends DomainCommand {}
decorate(OpenAccount, 'accountId', IsUUID());
decorate(OpenAccount, 'amounts', IsInt({ each: true }));

export class Deposit extends DomainCommand {}
decorate(Deposit, 'accountId', IsUUID());
decorate(Deposit, 'amount', IsInt(), IsPositive());

export function opening(type) {
  return ({ accountId, amounts }, aggregates) => {
    const account = aggregates.create(type, accountId);
    for (const amount of amounts) account.deposit(amount);
  };
}

const handlers = [
  handler(OpenAccount, opening(Account)),
  handler(Deposit, async ({ accountId, amount }, aggregates) => {
    (await aggregates.load(Account, accountId)).deposit(amount);
  }),
];

class Balance {}
decorate(Balance, 'id', PrimaryColumn('uuid'));
decorate(Balance, 'total', Column('bigint'));
Entity('balances')(Balance);

class Balances {
  deposited({ accountId, amount }, { rows }) {
    rows.increment(Balance, { id: accountId }, 'total', amount);
  }
}
decorate(Balances, 'deposited', On(MoneyDeposited));
Projection({ name: 'bank.balances', version: 1, entities: [Balance] })(Balances);

export async function startBank({ url, poolSize, providers = [], options = {} }) {
  class BankModule {}
  const migrations = [...annals.annalsMigrations];
  Module({
    imports: [
      TypeOrmModule.forRoot({ type: 'postgres', url, poolSize, entities: [Balance], migrations }),
      annals.EventSourcingModule.forRoot({ migrate: true, ...options }),
    ],
    providers: [...handlers, Balances, ...providers],
  })(BankModule);
  const app = await NestFactory.createApplicationContext(BankModule, { logger: ['error', 'warn'] });
  return { app, bus: app.get(CommandBus), close: () => app.close() };
}

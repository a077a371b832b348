import { Aggregate, DomainError, EventSourcedAggregate, On } from 'nestjs-annals';
import { AccountCreated, MoneyDeposited, MoneyWithdrawn } from './account.events.js';

@Aggregate('bank.Account')
export class Account extends EventSourcedAggregate {
  private exists = false;
  private balance = 0;

  create(): void {
    if (this.exists) throw new DomainError('already-exists', `The account ${this.id} exists.`);
    this.apply(new AccountCreated(this.id));
  }

  deposit(amount: number): void {
    this.apply(new MoneyDeposited(this.id, amount));
  }

  withdraw(amount: number): void {
    if (amount > this.balance) throw new DomainError('insufficient-funds', 'The balance is too low.');
    this.apply(new MoneyWithdrawn(this.id, amount));
  }

  @On(AccountCreated)
  protected onAccountCreated(): void {
    this.exists = true;
  }

  @On(MoneyDeposited)
  protected onMoneyDeposited({ amount }: MoneyDeposited): void {
    this.balance += amount;
  }

  @On(MoneyWithdrawn)
  protected onMoneyWithdrawn({ amount }: MoneyWithdrawn): void {
    this.balance -= amount;
  }
}

import { Aggregate, DomainError, EventSourcedAggregate, On } from 'nestjs-annals';
import { AccountOpened, MoneyDeposited, MoneyWithdrawn } from './account.events.js';

// #region account
@Aggregate('bank.Account') // the stored name, which must never change
export class Account extends EventSourcedAggregate {
  balance = 0;
  // #endregion
  iban = '';

  open(iban: string): void {
    this.apply(new AccountOpened(this.id, iban));
  }

  @On(AccountOpened)
  protected opened({ iban }: AccountOpened): void {
    this.iban = iban;
  }

  // #region unique-keys
  override uniqueKeys(): Record<string, string> {
    return { 'bank.iban': this.iban.toUpperCase() };
  }
  // #endregion

  deposit(amount: number): void {
    this.apply(new MoneyDeposited(this.id, amount));
  }

  @On(MoneyDeposited)
  protected deposited({ amount }: MoneyDeposited): void {
    this.balance += amount;
  }

  // #region account
  withdraw(amount: number): void {
    if (amount > this.balance) throw new DomainError('insufficient-funds', 'The balance is too low.');
    this.apply(new MoneyWithdrawn(this.id, amount));
  }

  @On(MoneyWithdrawn) // a parameter of another type does not compile
  protected withdrawn({ amount }: MoneyWithdrawn): void {
    this.balance -= amount;
  }
}
// #endregion

import { DomainEvent } from 'nestjs-annals';

@DomainEvent('bank.AccountOpened')
export class AccountOpened {
  constructor(
    readonly accountId: string,
    readonly iban: string,
  ) {}
}

// #region deposited
@DomainEvent('bank.MoneyDeposited')
export class MoneyDeposited {
  constructor(
    readonly accountId: string,
    readonly amount: number,
  ) {}
}
// #endregion

@DomainEvent('bank.MoneyWithdrawn')
export class MoneyWithdrawn {
  constructor(
    readonly accountId: string,
    readonly amount: number,
  ) {}
}

import { DomainEvent } from 'nestjs-annals';

@DomainEvent('bank.AccountCreated')
export class AccountCreated {
  constructor(readonly accountId: string) {}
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

import { DomainEvent } from 'nestjs-annals';

// #region deposited
@DomainEvent('bank.MoneyDeposited')
export class MoneyDeposited {
  constructor(
    readonly accountId: string,
    readonly amount: number,
  ) {}
}
// #endregion

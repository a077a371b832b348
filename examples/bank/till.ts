import { Aggregate, DomainEvent, EventSourcedAggregate, On } from 'nestjs-annals';

@DomainEvent('bank.CashTaken')
export class CashTaken {
  constructor(readonly amount: number) {}
}

// #region snapshots
@Aggregate('bank.Till', { snapshots: { every: 500 } }) // or `snapshots: true`, for the defaults
export class Till extends EventSourcedAggregate {
  cash = 0;

  take(amount: number): void {
    this.apply(new CashTaken(amount));
  }

  @On(CashTaken)
  protected taken({ amount }: CashTaken): void {
    this.cash += amount;
  }
}
// #endregion

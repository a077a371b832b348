import { Aggregate, DomainEvent, EventSourcedAggregate } from 'nestjs-annals';

@DomainEvent('bank.LoanGranted')
export class LoanGranted {
  constructor(
    readonly loanId: string,
    readonly amount: number,
  ) {}
}

@DomainEvent('bank.LoanEnded')
export class LoanEnded {
  constructor(
    readonly loanId: string,
    readonly repaid: boolean,
  ) {}
}

/** Recorded in streams of the type `bank.Payments`, which have no aggregate. */
@DomainEvent('bank.PaymentReceived')
export class PaymentReceived {
  constructor(
    readonly loanId: string,
    readonly amount: number,
  ) {}
}

@Aggregate('bank.Loan', { ignores: [LoanGranted, LoanEnded] })
export class Loan extends EventSourcedAggregate {
  grant(amount: number): void {
    this.apply(new LoanGranted(this.id, amount));
  }

  end(repaid: boolean): void {
    this.apply(new LoanEnded(this.id, repaid));
  }
}

import { EventSourcedProcess, On, ProcessManager } from 'nestjs-annals';
import { THIRTY_DAYS } from './charge-fee.js';
import { EndLoan } from './end-loan.js';
import { LoanEnded, LoanGranted, PaymentReceived } from './loan.js';

// #region process
@ProcessManager('bank.repayment', { by: 'loanId', startedBy: [LoanGranted] })
export class Repayment extends EventSourcedProcess {
  private owed = 0;

  @On(LoanGranted)
  protected granted({ loanId, amount }: LoanGranted): void {
    this.owed = amount;
    this.schedule(EndLoan.of({ loanId, repaid: false }), { afterMs: THIRTY_DAYS, key: 'deadline' });
  }

  @On(PaymentReceived)
  protected paid({ loanId, amount }: PaymentReceived): void {
    this.owed -= amount;
    if (this.owed > 0) return;
    this.cancel('deadline');
    this.send(EndLoan.of({ loanId, repaid: true }));
    this.finish();
  }

  @On(LoanEnded)
  protected ended(): void {
    this.finish();
  }
}
// #endregion

import { CommandHandler } from '@nestjs/cqrs';
import { IsBoolean, IsString } from 'class-validator';
import { AggregateRepository, DomainCommand } from 'nestjs-annals';
import { Loan } from './loan.js';

export class EndLoan extends DomainCommand {
  @IsString() readonly loanId!: string;
  @IsBoolean() readonly repaid!: boolean;
}

@CommandHandler(EndLoan)
export class EndLoanHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ loanId, repaid }: EndLoan): Promise<void> {
    (await this.aggregates.load(Loan, loanId)).end(repaid);
  }
}

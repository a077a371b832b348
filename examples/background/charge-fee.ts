import { CommandHandler } from '@nestjs/cqrs';
import { IsString } from 'class-validator';
import { AggregateRepository, DomainCommand, Scheduler } from 'nestjs-annals';
import { Account } from '../bank/account.js';

export const THIRTY_DAYS = 30 * 24 * 3_600_000;

export class ChargeFee extends DomainCommand {
  @IsString() readonly accountId!: string;
}

// #region handler
@CommandHandler(ChargeFee)
export class ChargeFeeHandler {
  constructor(
    private readonly aggregates: AggregateRepository,
    private readonly scheduler: Scheduler,
  ) {}

  async execute({ accountId }: ChargeFee): Promise<void> {
    (await this.aggregates.load(Account, accountId)).withdraw(2);
    await this.scheduler.schedule(ChargeFee.of({ accountId }), {
      afterMs: THIRTY_DAYS,
      key: `fee/${accountId}`,
    });
  }
}
// #endregion

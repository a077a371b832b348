import { CommandBus, EventsHandler } from '@nestjs/cqrs';
import { Durable, envelopeOf } from 'nestjs-annals';
import { AccountOpened } from '../bank/account.events.js';
import { DepositMoney } from '../bank/deposit-money.js';

export abstract class Mailer {
  abstract welcome(accountId: string, options: { idempotencyKey: string }): Promise<void>;
}

// #region subscriber
@Durable({ name: 'bank.welcome' })
@EventsHandler(AccountOpened)
export class WelcomeGift {
  constructor(
    private readonly mailer: Mailer,
    private readonly commandBus: CommandBus,
  ) {}

  async handle(event: AccountOpened): Promise<void> {
    await this.mailer.welcome(event.accountId, { idempotencyKey: envelopeOf(event)!.id });
    await this.commandBus.execute(DepositMoney.of({ accountId: event.accountId, amount: 10 }));
  }
}
// #endregion

import { CommandHandler, EventsHandler } from '@nestjs/cqrs';
import { IsString } from 'class-validator';
import { Commands, DomainCommand } from '../../../src/event-sourcing/index.js';
import { AccountOpened, bank, DepositMoney } from '../../support/bank.js';

@EventsHandler(AccountOpened)
class WelcomeGift {
  constructor(private readonly commands: Commands) {}

  async handle({ accountId }: AccountOpened) {
    await this.commands.execute(DepositMoney.of({ accountId, amount: 1 }));
  }
}

export class Crash extends DomainCommand {
  @IsString() readonly text!: string;
}

@CommandHandler(Crash)
class CrashHandler {
  async execute({ text }: Crash) {
    throw new RangeError(text);
  }
}

export const observedBank = { ...bank, providers: [...bank.providers, WelcomeGift, CrashHandler] };

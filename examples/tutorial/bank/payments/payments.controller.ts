import { Body, Controller, Param, Post, UnprocessableEntityException } from '@nestjs/common';
import { Commands, type DomainCommand } from 'nestjs-annals';
import { Deposit } from '../account/deposit.js';
import { Withdraw } from '../account/withdraw.js';

@Controller('accounts/:id')
export class PaymentsController {
  constructor(private readonly commands: Commands) {}

  @Post('deposits')
  deposit(@Param('id') accountId: string, @Body('amount') amount: number): Promise<object> {
    return this.submit(Deposit.of({ accountId, amount }));
  }

  @Post('withdrawals')
  withdraw(@Param('id') accountId: string, @Body('amount') amount: number): Promise<object> {
    return this.submit(Withdraw.of({ accountId, amount }));
  }

  private async submit(command: DomainCommand): Promise<object> {
    const outcome = await this.commands.tryExecute(command);
    if (!outcome.ok) throw new UnprocessableEntityException({ errors: outcome.errors });
    return { ok: true };
  }
}

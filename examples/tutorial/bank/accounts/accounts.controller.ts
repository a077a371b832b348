import { Controller, Get, Param, Post } from '@nestjs/common';
import { Commands, EventLog } from 'nestjs-annals';
import { CreateAccount } from '../account/create-account.js';

@Controller('accounts/:id')
export class AccountsController {
  constructor(
    private readonly commands: Commands,
    private readonly log: EventLog,
  ) {}

  @Post()
  create(@Param('id') accountId: string): Promise<void> {
    return this.commands.execute(CreateAccount.of({ accountId }));
  }

  @Get('events')
  async events(@Param('id') streamId: string): Promise<object[]> {
    const { items } = await this.log.read({ streamId });
    return items.map(({ version, type, data }) => ({ version, type, data }));
  }
}

import { Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CustomerId } from '../crm/index.js';
import { Commands, type TransactionOptions } from '../event-sourcing/index.js';
import { Roles, Write } from '../platform/api/index.js';
import { Answers } from '../platform/http/operation.js';
import { EraseClient } from './erase-client.js';

/** Carries out a customer's request to be forgotten. */
@ApiTags('customers')
@Controller('api/customers')
@Roles('admin')
export class EraseClientController {
  constructor(private readonly commands: Commands) {}

  @Post(':id/erase')
  @Answers('Erase the personal data of a customer and of its accounts, for good')
  erase(@CustomerId() customerId: string, @Write() write: TransactionOptions): Promise<void> {
    return this.commands.execute(EraseClient.of({ customerId }), write);
  }
}

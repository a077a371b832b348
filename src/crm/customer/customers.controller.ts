import { Body, Controller, Delete, HttpCode, Patch, Post, UseInterceptors } from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import { v7 as uuid } from 'uuid';
import { Commands, type TransactionOptions } from '../../event-sourcing/index.js';
import { Roles, VersionTagInterceptor, Write } from '../../platform/api/index.js';
import { ArchiveCustomer } from './archive-customer.js';
import { ChangeCustomer } from './change-customer.js';
import { CustomerId } from './customer-access.js';
import { CustomerView } from './customer.view.js';
import { PromoteCustomer } from './promote-customer.js';
import { RegisterCustomer } from './register-customer.js';
import { RestoreCustomer } from './restore-customer.js';

/** Turns requests into commands, which the bus validates. */
@ApiTags('customers')
@Controller('api/customers')
@Roles('admin', 'staff')
@UseInterceptors(VersionTagInterceptor)
export class CustomersController {
  constructor(private readonly commands: Commands) {}

  @Post()
  @ApiOperation({ summary: 'Register a customer' })
  @ApiCreatedResponse({ type: CustomerView })
  register(@Body() body: RegisterCustomer, @Write() write: TransactionOptions): Promise<CustomerView> {
    return this.commands.execute(RegisterCustomer.of({ ...body, customerId: uuid() }), write);
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Change the name, the email address or both' })
  @ApiOkResponse({ type: CustomerView })
  change(
    @CustomerId() customerId: string,
    @Body() body: ChangeCustomer,
    @Write() write: TransactionOptions,
  ): Promise<CustomerView> {
    return this.commands.execute(ChangeCustomer.of({ ...body, customerId }), write);
  }

  @Post(':id/promote')
  @HttpCode(200)
  @ApiOperation({ summary: 'Make a customer a VIP' })
  @ApiOkResponse({ type: CustomerView })
  promote(@CustomerId() customerId: string, @Write() write: TransactionOptions): Promise<CustomerView> {
    return this.commands.execute(PromoteCustomer.of({ customerId }), write);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Archive a customer, keeping its history' })
  @ApiNoContentResponse()
  archive(@CustomerId() customerId: string, @Write() write: TransactionOptions): Promise<CustomerView> {
    return this.commands.execute(ArchiveCustomer.of({ customerId }), write);
  }

  @Post(':id/restore')
  @HttpCode(200)
  @ApiOperation({ summary: 'Bring an archived customer back' })
  @ApiOkResponse({ type: CustomerView })
  restore(@CustomerId() customerId: string, @Write() write: TransactionOptions): Promise<CustomerView> {
    return this.commands.execute(RestoreCustomer.of({ customerId }), write);
  }
}

import { Body, Delete, Patch, Post } from '@nestjs/common';
import { v7 as uuid } from 'uuid';
import { Commands, type TransactionOptions } from '../../event-sourcing/index.js';
import { Write } from '../../platform/api/index.js';
import { Answers, Resource } from '../../platform/http/operation.js';
import { ArchiveCustomer } from './archive-customer.js';
import { ChangeCustomer } from './change-customer.js';
import { CustomerId } from './customer-access.js';
import { CustomerView } from './customer.view.js';
import { PromoteCustomer } from './promote-customer.js';
import { RegisterCustomer } from './register-customer.js';
import { RestoreCustomer } from './restore-customer.js';

/** Turns requests into commands, which the bus validates. */
@Resource('customers')
export class CustomersController {
  constructor(private readonly commands: Commands) {}

  @Post()
  @Answers('Register a customer', CustomerView, 201)
  register(@Body() body: RegisterCustomer, @Write() write: TransactionOptions): Promise<CustomerView> {
    return this.commands.execute(RegisterCustomer.of({ ...body, customerId: uuid() }), write);
  }

  @Patch(':id')
  @Answers('Change the name, the email address or both', CustomerView)
  change(
    @CustomerId() customerId: string,
    @Body() body: ChangeCustomer,
    @Write() write: TransactionOptions,
  ): Promise<CustomerView> {
    return this.commands.execute(ChangeCustomer.of({ ...body, customerId }), write);
  }

  @Post(':id/promote')
  @Answers('Make a customer a VIP', CustomerView)
  promote(@CustomerId() customerId: string, @Write() write: TransactionOptions): Promise<CustomerView> {
    return this.commands.execute(PromoteCustomer.of({ customerId }), write);
  }

  @Delete(':id')
  @Answers('Archive a customer, keeping its history')
  archive(@CustomerId() customerId: string, @Write() write: TransactionOptions): Promise<CustomerView> {
    return this.commands.execute(ArchiveCustomer.of({ customerId }), write);
  }

  @Post(':id/restore')
  @Answers('Bring an archived customer back', CustomerView)
  restore(@CustomerId() customerId: string, @Write() write: TransactionOptions): Promise<CustomerView> {
    return this.commands.execute(RestoreCustomer.of({ customerId }), write);
  }
}

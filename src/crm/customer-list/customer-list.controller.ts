import { Controller, Get, Query, UseInterceptors } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOkResponse, ApiOperation, ApiQuery, ApiTags } from '@nestjs/swagger';
import type { Page } from '../../event-sourcing/index.js';
import {
  CurrentPrincipal,
  Paging,
  valid,
  VersionTagInterceptor,
  type PageRequest,
  type Principal,
} from '../../platform/api/index.js';
import { parseAsOf } from '../customer-history/as-of.js';
import { GetPastCustomer } from '../customer-history/get-past-customer.js';
import { CustomerId } from '../customer/customer-access.js';
import { CustomerView } from '../customer/customer.view.js';
import { Lists } from '../http/operation.js';
import { GetCustomer } from './get-customer.js';
import { ListCustomers } from './list-customers.js';
import { CustomerSearch, filterOf } from './list-filter.js';

/** Turns requests into queries. */
@ApiTags('customers')
@Controller('api/customers')
@UseInterceptors(VersionTagInterceptor)
export class CustomerListController {
  constructor(private readonly queries: QueryBus) {}

  @Get()
  @Lists('List, search and sort customers', CustomerView)
  list(
    @Query(valid(CustomerSearch, 'ignore')) search: CustomerSearch,
    @Paging() page: PageRequest,
    @CurrentPrincipal() principal: Principal,
  ): Promise<Page<CustomerView>> {
    return this.queries.execute(new ListCustomers(filterOf(search, principal), page));
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a customer, archived or not' })
  @ApiQuery({
    name: 'asOf',
    required: false,
    type: String,
    format: 'date-time',
    description: 'As it was at this time.',
  })
  @ApiOkResponse({ type: CustomerView })
  get(@CustomerId() customerId: string, @Query() { asOf }: Record<string, unknown>): Promise<CustomerView> {
    if (asOf !== undefined) return this.queries.execute(new GetPastCustomer(customerId, parseAsOf(asOf)));
    return this.queries.execute(new GetCustomer(customerId));
  }
}

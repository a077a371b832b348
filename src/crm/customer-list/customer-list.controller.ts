import { Controller, Get, Query, UseInterceptors } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { Page } from '../../event-sourcing/index.js';
import {
  CurrentPrincipal,
  Paging,
  valid,
  VersionTagInterceptor,
  type PageRequest,
  type Principal,
} from '../../platform/api/index.js';
import { Answers, Lists } from '../../platform/http/operation.js';
import { GetPastCustomer } from '../customer-history/get-past-customer.js';
import { CustomerId } from '../customer/customer-access.js';
import { CustomerView } from '../customer/customer.view.js';
import { QueryTime, withPlus } from '../fields/time-fields.js';
import { GetCustomer } from './get-customer.js';
import { ListCustomers } from './list-customers.js';
import { CustomerSearch, filterOf } from './list-filter.js';

class Moment {
  @QueryTime('As it was at this time.') readonly asOf?: string;
}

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
  @Answers('Read a customer, archived or not', CustomerView)
  get(
    @CustomerId() customerId: string,
    @Query(valid(Moment, 'ignore')) { asOf }: Moment,
  ): Promise<CustomerView> {
    if (asOf === undefined) return this.queries.execute(new GetCustomer(customerId));
    return this.queries.execute(new GetPastCustomer(customerId, new Date(withPlus(asOf))));
  }
}

import { Controller, Get, Query, UseInterceptors } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOkResponse, ApiOperation, ApiQuery, ApiTags } from '@nestjs/swagger';
import { InvalidInputError, type Page } from '../../event-sourcing/index.js';
import {
  CurrentPrincipal,
  Paging,
  VersionTagInterceptor,
  type PageRequest,
  type Principal,
} from '../../platform/api/index.js';
import { ApiPageResponse } from '../../platform/http/api-page.js';
import { parseAsOf } from '../customer-history/as-of.js';
import { GetPastCustomer } from '../customer-history/get-past-customer.js';
import { CustomerId, visibleCustomers } from '../customer/customer-access.js';
import { CustomerView } from '../customer/customer.view.js';
import { GetCustomer } from './get-customer.js';
import { ListCustomers, type CustomerFilter } from './list-customers.js';

const MAX_SEARCH = 254;

/** Turns requests into queries. */
@ApiTags('customers')
@Controller('api/customers')
@UseInterceptors(VersionTagInterceptor)
export class CustomerListController {
  constructor(private readonly queries: QueryBus) {}

  @Get()
  @ApiOperation({ summary: 'List and search customers, by name' })
  @ApiQuery({
    name: 'q',
    required: false,
    type: String,
    description: 'Parts of the name or the email address.',
  })
  @ApiQuery({
    name: 'archived',
    required: false,
    type: Boolean,
    description: 'List the archived ones instead.',
  })
  @ApiPageResponse(CustomerView)
  list(
    @Query() query: Record<string, unknown>,
    @Paging() page: PageRequest,
    @CurrentPrincipal() principal: Principal,
  ): Promise<Page<CustomerView>> {
    return this.queries.execute(
      new ListCustomers({ ...filterOf(query), ids: visibleCustomers(principal) }, page),
    );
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

function filterOf({ q = '', archived = 'false' }: Record<string, unknown>): CustomerFilter {
  if (typeof q !== 'string' || q.length > MAX_SEARCH) {
    throw new InvalidInputError('The query', {
      q: [`q must be one text of at most ${MAX_SEARCH} characters`],
    });
  }
  if (archived !== 'true' && archived !== 'false') {
    throw new InvalidInputError('The query', { archived: ['archived must be true or false'] });
  }
  return { search: q, archived: archived === 'true' };
}

import { Controller, Get, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOperation, ApiQuery, ApiTags } from '@nestjs/swagger';
import { InvalidInputError, type Page } from '../../event-sourcing/index.js';
import { CurrentPrincipal, Paging, type PageRequest, type Principal } from '../../platform/api/index.js';
import { ApiPageResponse } from '../../platform/http/api-page.js';
import { visibleCustomers } from '../customer/customer-access.js';
import { CUSTOMER_ID } from '../customer/customer-command.js';
import { ActivityItem, ListActivity, type ActivityFilter } from './list-activity.js';

/** Shows what has been happening. */
@ApiTags('activity')
@Controller('api/activity')
export class ActivityController {
  constructor(private readonly queries: QueryBus) {}

  @Get()
  @ApiOperation({ summary: 'Read the feed, newest first. An event appears a moment after its command.' })
  @ApiQuery({ name: 'customerId', required: false, type: String, format: 'uuid' })
  @ApiPageResponse(ActivityItem)
  list(
    @Query() { customerId }: Record<string, unknown>,
    @Paging() page: PageRequest,
    @CurrentPrincipal() principal: Principal,
  ): Promise<Page<ActivityItem>> {
    return this.queries.execute(new ListActivity(filterOf(customerId, principal), page));
  }
}

function filterOf(customerId: unknown, principal: Principal): ActivityFilter {
  const visible = visibleCustomers(principal);
  const sharedOnly = visible !== undefined;
  if (customerId === undefined) return { customerIds: visible, sharedOnly };
  const id = typeof customerId === 'string' ? customerId.toLowerCase() : '';
  if (!CUSTOMER_ID.test(id))
    throw new InvalidInputError('The query', { customerId: ['customerId must be a UUID'] });
  return { customerIds: visible?.filter((each) => each === id) ?? [id], sharedOnly };
}

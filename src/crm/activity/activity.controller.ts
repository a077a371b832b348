import { Controller, Get } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Page } from '../../event-sourcing/index.js';
import { CurrentPrincipal, Paging, type PageRequest, type Principal } from '../../platform/api/index.js';
import { ApiPageResponse } from '../../platform/http/api-page.js';
import { visibleCustomers } from '../customer/customer-access.js';
import { ActivityItem, ListActivity } from './list-activity.js';

/** Shows what has been happening. */
@ApiTags('activity')
@Controller('api/activity')
export class ActivityController {
  constructor(private readonly queries: QueryBus) {}

  @Get()
  @ApiOperation({ summary: 'Read the feed, newest first. An event appears a moment after its command.' })
  @ApiPageResponse(ActivityItem)
  list(@Paging() page: PageRequest, @CurrentPrincipal() principal: Principal): Promise<Page<ActivityItem>> {
    return this.queries.execute(new ListActivity(visibleCustomers(principal), page));
  }
}

import { Controller, Get, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { Page } from '../../event-sourcing/index.js';
import {
  CurrentPrincipal,
  Paging,
  valid,
  type PageRequest,
  type Principal,
} from '../../platform/api/index.js';
import { Lists } from '../../platform/http/operation.js';
import { visibleCustomers } from '../customer/customer-access.js';
import { Reference } from '../fields/id-fields.js';
import { ActivityItem, ListActivity, type ActivityFilter } from './list-activity.js';

class ActivitySearch {
  @Reference('optional') readonly customerId?: string;
}

/** Shows what has been happening. */
@ApiTags('activity')
@Controller('api/activity')
export class ActivityController {
  constructor(private readonly queries: QueryBus) {}

  @Get()
  @Lists('Read the feed, newest first. An event appears a moment after its command.', ActivityItem)
  list(
    @Query(valid(ActivitySearch, 'ignore')) search: ActivitySearch,
    @Paging() page: PageRequest,
    @CurrentPrincipal() principal: Principal,
  ): Promise<Page<ActivityItem>> {
    return this.queries.execute(new ListActivity(filterOf(search, principal), page));
  }
}

function filterOf({ customerId }: ActivitySearch, principal: Principal): ActivityFilter {
  const visible = visibleCustomers(principal);
  const sharedOnly = visible !== undefined;
  if (customerId === undefined) return { customerIds: visible, sharedOnly };
  return { customerIds: visible?.filter((id) => id === customerId) ?? [customerId], sharedOnly };
}

import { Controller, Get } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { Page } from '../../event-sourcing/index.js';
import { CurrentPrincipal, Paging, type PageRequest, type Principal } from '../../platform/api/index.js';
import { Lists } from '../../platform/http/operation.js';
import { CustomerId } from '../customer/customer-access.js';
import { GetCustomerHistory, HistoryEntry } from './get-customer-history.js';

/** Shows who changed what in a customer, and when. */
@ApiTags('customers')
@Controller('api/customers/:id/events')
export class CustomerHistoryController {
  constructor(private readonly queries: QueryBus) {}

  @Get()
  @Lists("Read a customer's history, oldest first", HistoryEntry)
  async list(
    @CustomerId() customerId: string,
    @Paging() page: PageRequest,
    @CurrentPrincipal() { role }: Principal,
  ): Promise<Page<HistoryEntry>> {
    const history = await this.queries.execute(new GetCustomerHistory(customerId, page));
    return role === 'client' ? { ...history, items: history.items.map(withIdsOnly) } : history;
  }
}

/** The addresses and browsers of the staff are no business of a client. */
function withIdsOnly(entry: HistoryEntry): HistoryEntry {
  const { requestId, userId, correlationId, causationId } = entry.metadata;
  return { ...entry, metadata: { requestId, userId, correlationId, causationId } };
}

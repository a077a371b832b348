import { Controller, Get } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { LoginSet } from '../authentication/index.js';
import { CustomerId, GetTimeline, TimelineEntry } from '../crm/index.js';
import { EventLog, type Page } from '../event-sourcing/index.js';
import { CurrentPrincipal, Paging, type PageRequest, type Principal } from '../platform/api/index.js';
import { Lists } from '../platform/http/operation.js';

/** Joins the CRM's timeline with the logins that Authentication knows. */
@ApiTags('customers')
@Controller('api/customers/:id/timeline')
export class TimelineController {
  constructor(
    private readonly queries: QueryBus,
    private readonly log: EventLog,
  ) {}

  @Get()
  @Lists('Read who changed what in a customer and all that belongs to it, newest first', TimelineEntry)
  async list(
    @CustomerId() customerId: string,
    @Paging() page: PageRequest,
    @CurrentPrincipal() { id, role }: Principal,
  ): Promise<Page<TimelineEntry>> {
    const audience = role === 'client' ? 'client' : 'team';
    const { items, next } = await this.queries.execute(new GetTimeline(customerId, audience, page));
    const logins = new Map<string, string | null>();
    for (const accountId of new Set(items.flatMap(({ actor }) => actor?.id ?? []))) {
      // A login is half of a sign-in, so a client learns none but its own.
      if (audience === 'team' || accountId === id) logins.set(accountId, await this.loginOf(accountId));
    }
    return {
      items: items.map(({ actor, ...entry }) => ({
        ...entry,
        actor: actor && { id: actor.id, name: logins.get(actor.id) ?? null },
      })),
      next,
    };
  }

  /** From the log, which still knows the last login of a closed account, and none of an erased one. */
  private async loginOf(streamId: string): Promise<string | null> {
    const { items } = await this.log.read({ streamId, types: [LoginSet] }, { backwards: true, limit: 1 });
    return (items.at(0)?.data as LoginSet | undefined)?.login ?? null;
  }
}

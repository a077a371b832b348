import { Get, Inject, Injectable, Req, Res } from '@nestjs/common';
import { AnnalsError } from '../event-sourcing/annals-error.js';
import { CommandCatalog } from '../event-sourcing/commands/command-catalog.js';
import { currentScope } from '../event-sourcing/scope.js';
import { EventStore } from '../event-sourcing/store/event-store.js';
import type { EventDetail, Overview } from './api-types.js';
import { CommandReader } from './commands/command-reader.js';
import { Causes } from './events/causes.js';
import { EVENT_QUERY } from './events/event-conditions.js';
import { EventHistogram } from './events/event-histogram.js';
import { EventSearch } from './events/event-search.js';
import { EventViews } from './events/event-views.js';
import { sendJson, type Reply, type Request } from './http/exchange.js';
import { PAGING, Parameters } from './http/parameters.js';
import { CONSOLE_OPTIONS, type ConsoleOptions } from './options.js';
import { AggregateStates } from './streams/aggregate-states.js';
import { StreamSearch } from './streams/stream-search.js';

/** The routes that read streams, events and commands. */
@Injectable()
export class LogController {
  constructor(
    @Inject(CONSOLE_OPTIONS) private readonly options: ConsoleOptions,
    private readonly store: EventStore,
    private readonly catalog: CommandCatalog,
    private readonly streams: StreamSearch,
    private readonly states: AggregateStates,
    private readonly events: EventSearch,
    private readonly views: EventViews,
    private readonly histogram: EventHistogram,
    private readonly causes: Causes,
    private readonly commands: CommandReader,
  ) {}

  @Get('overview')
  async overview(@Res() reply: Reply): Promise<void> {
    const { title = 'Annals', readOnly = false, signInUrl = null } = this.options;
    sendJson(reply, {
      ...{ title, readOnly, signInUrl },
      userId: currentScope().metadata.userId ?? null,
      head: (await this.store.frontier()).head,
      eventTypes: await this.streams.names('type'),
      streamTypes: await this.streams.names('stream_type'),
      commandNames: this.catalog.names(),
    } satisfies Overview);
  }

  @Get('streams')
  async listStreams(@Req() { query }: Request, @Res() reply: Reply): Promise<void> {
    sendJson(reply, await this.streams.page(new Parameters(query, [...PAGING, 'q', 'prefix', 'type'])));
  }

  @Get('stream')
  async getStream(@Req() { query }: Request, @Res() reply: Reply): Promise<void> {
    sendJson(reply, await this.streams.one(new Parameters(query, ['id']).required('id')));
  }

  @Get('states')
  async listStates(@Req() { query }: Request, @Res() reply: Reply): Promise<void> {
    sendJson(reply, await this.states.of(new Parameters(query, ['streamId', 'from', 'to'])));
  }

  @Get('events')
  async listEvents(@Req() { query }: Request, @Res() reply: Reply): Promise<void> {
    sendJson(reply, await this.events.page(new Parameters(query, [...PAGING, ...EVENT_QUERY, 'order'])));
  }

  @Get('tail')
  async tail(@Req() { query }: Request, @Res() reply: Reply): Promise<void> {
    sendJson(reply, await this.events.tail(new Parameters(query, [...EVENT_QUERY, 'after', 'limit'])));
  }

  @Get('histogram')
  async countEvents(@Req() { query }: Request, @Res() reply: Reply): Promise<void> {
    sendJson(reply, await this.histogram.of(new Parameters(query, [...EVENT_QUERY, 'buckets'])));
  }

  @Get('events/:id')
  async getEvent(@Req() { params }: Request, @Res() reply: Reply): Promise<void> {
    const event = await this.views.one(params.id);
    const [command, neighbours] = await Promise.all([
      this.commands.find(event.commandId),
      this.views.neighboursOf(event),
    ]);
    sendJson(reply, { event, command, ...neighbours } satisfies EventDetail);
  }

  @Get('events/:id/causes')
  async getCauses(@Req() { params }: Request, @Res() reply: Reply): Promise<void> {
    sendJson(reply, await this.causes.of(await this.views.one(params.id)));
  }

  @Get('commands')
  async listCommands(@Req() { query }: Request, @Res() reply: Reply): Promise<void> {
    sendJson(reply, await this.commands.page(new Parameters(query, [...PAGING, 'name', 'userId'])));
  }

  @Get('commands/:id')
  async getCommand(@Req() { params }: Request, @Res() reply: Reply): Promise<void> {
    const command = await this.commands.find(params.id);
    if (!command) throw new AnnalsError('not-found', 'command-not-found', 'No logged command has this id.');
    sendJson(reply, command);
  }
}

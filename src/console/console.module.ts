import {
  Controller,
  Inject,
  Module,
  Optional,
  SetMetadata,
  UseFilters,
  UseGuards,
  VERSION_NEUTRAL,
} from '@nestjs/common';
import type { CanActivate, DynamicModule, Type } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { CommandReader } from './commands/command-reader.js';
import { Causes } from './events/causes.js';
import { EventConditions } from './events/event-conditions.js';
import { EventHistogram } from './events/event-histogram.js';
import { EventSearch } from './events/event-search.js';
import { EventViews } from './events/event-views.js';
import { Secrets } from './events/secrets.js';
import { ProblemFilter } from './http/problem.filter.js';
import { SameSiteGuard } from './http/same-site.guard.js';
import { LogController } from './log.controller.js';
import { ActionLog } from './operations/action-log.js';
import { OperationsController } from './operations/operations.controller.js';
import { ProjectionDesk } from './operations/projection-desk.js';
import { checkOptions, CONSOLE_OPTIONS, type ConsoleOptions } from './options.js';
import { PagesController, routePages } from './pages/pages.controller.js';
import { Queries } from './search/queries.js';
import { AggregateStates } from './streams/aggregate-states.js';
import { StreamSearch } from './streams/stream-search.js';

/** The key of `@ApiExcludeController`, which keeps the console out of a host's OpenAPI document. */
const UNDOCUMENTED = 'swagger/apiExcludeController';

/** The operator's console. Import `ConsoleModule.register({ guard })` beside `EventSourcingModule`. */
@Module({})
export class ConsoleModule {
  /** @internal Fails the start of a host that imports the bare class. */
  constructor(
    private readonly http: HttpAdapterHost,
    @Optional() @Inject(CONSOLE_OPTIONS) options?: ConsoleOptions,
  ) {
    checkOptions(options);
  }

  /** @internal Nest calls it just before it reads the routes. */
  configure(): void {
    routePages(this.http.httpAdapter.getType());
  }

  static register(options: ConsoleOptions): DynamicModule {
    const guards = checkOptions(options);
    const { path = 'console', imports } = options;
    return {
      module: ConsoleModule,
      imports,
      controllers: [
        mount(LogController, `${path}/api`, [...guards, SameSiteGuard]),
        mount(OperationsController, `${path}/api`, [...guards, SameSiteGuard]),
        // Last, since it takes every other path.
        mount(PagesController, path, guards),
      ],
      providers: [
        { provide: CONSOLE_OPTIONS, useValue: options },
        ...[Queries, Secrets, EventConditions, EventViews, EventSearch, EventHistogram, Causes],
        ...[StreamSearch, AggregateStates, CommandReader, ActionLog, ProjectionDesk],
      ],
    };
  }
}

/** A subclass for each mount, so that two consoles in one process share neither path nor guards. */
function mount(routes: Type<object>, path: string, guards: (Type<CanActivate> | CanActivate)[]): Type {
  @Controller({ path: path.replace(/\/+/g, '/'), version: VERSION_NEUTRAL })
  @UseGuards(...guards)
  @UseFilters(ProblemFilter)
  @SetMetadata(UNDOCUMENTED, [true])
  class Mounted extends routes {}
  return Object.defineProperty(Mounted, 'name', { value: `Console${routes.name}` });
}

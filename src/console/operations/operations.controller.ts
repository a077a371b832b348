import { Get, Injectable, Post, Req, Res } from '@nestjs/common';
import { ScheduledCommands } from '../../event-sourcing/scheduling/scheduled-commands.js';
import { PayloadCodec } from '../../event-sourcing/serialization/payload-codec.js';
import { Subscriptions } from '../../event-sourcing/subscriptions/subscriptions.js';
import type { Actions } from '../api-types.js';
import { SHOWN } from '../events/event-views.js';
import { send, sendJson, type Reply, type Request } from '../http/exchange.js';
import { PAGING, Parameters, refuse } from '../http/parameters.js';
import { Refusal } from '../http/same-site.guard.js';
import { ActionLog } from './action-log.js';
import { ConsoleActionTaken } from './console.events.js';
import { ProjectionDesk } from './projection-desk.js';

/** The names in an action's body, its target first, and what it does. */
type Action = [names: string[], work: (target: string, position?: number) => Promise<unknown>];

/** The routes that watch and steer projections, subscribers and the schedule. */
@Injectable()
export class OperationsController {
  private readonly actions: Record<keyof Actions, Action> = {
    'api/projections/rebuild': [['name'], (name) => this.projections.rebuild(name)],
    'api/projections/rollback': [['name'], (name) => this.projections.rollback(name)],
    'api/projections/abort': [['name'], (name) => this.projections.abort(name)],
    'api/subscriptions/pause': [['name'], (name) => this.subscriptions.pause(name)],
    'api/subscriptions/resume': [['name'], (name) => this.subscriptions.resume(name)],
    'api/subscriptions/retry': [
      ['name', 'position'],
      (name, position) => this.subscriptions.retry(name, { position }),
    ],
    'api/subscriptions/skip': [
      ['name', 'position'],
      (name, position) => this.subscriptions.skip(name, { position }),
    ],
    'api/scheduled/cancel': [['key'], (key) => this.schedule.cancel(key)],
    'api/scheduled/retry': [['key'], (key) => this.schedule.retry(key)],
  };

  constructor(
    private readonly projections: ProjectionDesk,
    private readonly subscriptions: Subscriptions,
    private readonly schedule: ScheduledCommands,
    private readonly payloads: PayloadCodec,
    private readonly log: ActionLog,
  ) {}

  @Get('projections')
  async listProjections(@Res() reply: Reply): Promise<void> {
    sendJson(reply, { items: await this.projections.list() });
  }

  @Get('subscriptions')
  async listSubscriptions(@Res() reply: Reply): Promise<void> {
    sendJson(reply, { items: await this.subscriptions.status() });
  }

  @Get('dead-letters')
  async listDeadLetters(@Req() request: Request, @Res() reply: Reply): Promise<void> {
    const query = new Parameters(request.query, [...PAGING, 'name']);
    const paging = { limit: query.limit, cursor: query.text('cursor') };
    sendJson(reply, await this.subscriptions.deadLetters(query.required('name'), paging));
  }

  @Get('scheduled')
  async listScheduled(@Req() request: Request, @Res() reply: Reply): Promise<void> {
    const names = ['keyPrefix', 'name', 'status'];
    const query = new Parameters(request.query, [...PAGING, ...names]);
    const filter = Object.fromEntries(
      names.filter((name) => query.text(name)).map((name) => [name, query.text(name)]),
    );
    const { items, next } = await this.schedule.list(filter, {
      limit: query.limit,
      cursor: query.text('cursor'),
    });
    const shown = items.map((item) => ({
      erased: [],
      ...item,
      data: this.payloads.encode(item.data, SHOWN).data,
    }));
    sendJson(reply, { items: shown, next });
  }

  @Post(':subject/:verb')
  async act(@Req() { params, body }: Request, @Res() reply: Reply): Promise<void> {
    const action = `${params.subject}/${params.verb}`;
    const [names, work] = this.actions[`api/${action}` as keyof Actions] ?? [];
    if (!names) throw new Refusal(404, 'not-found', 'The console has no such action.');
    const values = new Parameters(body, names);
    const [target, position] = [values.required(names[0]), values.whole('position', 1)];
    // By the time of the click, another event may be the one that has failed.
    if (action === 'subscriptions/skip' && !position) refuse('position', 'is required');
    await this.log.take(new ConsoleActionTaken(action, target, position), () => work(target, position));
    send(reply, 204);
  }
}

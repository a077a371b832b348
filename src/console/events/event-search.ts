import { Injectable } from '@nestjs/common';
import { EventStore } from '../../event-sourcing/store/event-store.js';
import { settle } from '../../event-sourcing/store/settled-head.js';
import type { EventPage, Tail } from '../api-types.js';
import { refuse, type Parameters } from '../http/parameters.js';
import { Queries } from '../search/queries.js';
import { scan } from '../search/scan.js';
import { EventConditions, type Conditions } from './event-conditions.js';
import { EventViews } from './event-views.js';
import { chooseRoute, eventWalk, type Route } from './event-walks.js';

const PATIENCE_MS = 50;
const CURSOR = /^([a-zA-Z]+)\.(\d{1,15})$/;

/** Lists and follows events. It reads only the settled part of the log, so that no late commit is passed over. */
@Injectable()
export class EventSearch {
  constructor(
    private readonly queries: Queries,
    private readonly store: EventStore,
    private readonly conditions: EventConditions,
    private readonly views: EventViews,
  ) {}

  async page(query: Parameters): Promise<EventPage> {
    const conditions = this.conditions.of(query);
    const descending = query.oneOf('order', 'asc', 'desc') !== 'asc';
    const { limit } = query;
    const { route, after } = await this.startOf(conditions, query.text('cursor'));
    const { settled } = await settle(this.store, PATIENCE_MS);
    const walk = eventWalk(route, conditions, descending, settled);
    const { keys, next, timedOut } = await scan(this.queries, walk, limit, after);
    const share = Number(next) / settled;
    return {
      items: await this.views.at(keys),
      next: next && `${nameOf(route)}.${next}`,
      timedOut,
      searched: timedOut && route !== 'time' ? (descending ? 1 - share : share) : null,
      tail: settled,
    };
  }

  async tail(query: Parameters): Promise<Tail> {
    const conditions = this.conditions.of(query);
    const after = query.whole('after', 0) ?? refuse('after', 'is required');
    const { limit } = query;
    const { settled } = await settle(this.store, PATIENCE_MS);
    if (settled <= after) return { items: [], after, more: false };
    const walk = eventWalk('position', conditions, false, settled);
    const { keys, next } = await scan(this.queries, walk, limit, String(after));
    return { items: await this.views.at(keys), after: Number(next ?? settled), more: next !== null };
  }

  /** A cursor names its route, since routes differ in order and the best one changes as the log grows. */
  private async startOf(conditions: Conditions, cursor?: string): Promise<{ route: Route; after?: string }> {
    if (cursor === undefined) return chooseRoute(this.queries, conditions);
    const [, name, after] = CURSOR.exec(cursor) ?? [];
    const routes: Route[] = ['position', 'time', ...conditions.matches];
    const route = routes.find((each) => nameOf(each) === name);
    return route ? { route, after } : refuse('cursor', 'must be the next of an earlier page');
  }
}

function nameOf(route: Route): string {
  return typeof route === 'string' ? route : route.name;
}

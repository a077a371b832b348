/**
 * The console's API, as its pages see it. Paths are relative to the page's `<base>`, and times are ISO 8601 text.
 * An error is `application/problem+json`, with `code`, `detail`, and for bad parameters `errors` by name.
 */

import type {
  CauseTree,
  CommandView,
  EventDetail,
  EventPage,
  EventQuery,
  Histogram,
  Overview,
  States,
  StreamView,
  Tail,
} from './api-types/log.js';
import type {
  DeadLetterView,
  ProjectionView,
  ScheduledView,
  SubscriptionView,
} from './api-types/operations.js';
import type { Page, Paging, SearchPage } from './api-types/paging.js';

export type * from './api-types/json.js';
export type * from './api-types/log.js';
export type * from './api-types/operations.js';
export type * from './api-types/paging.js';

/** Each `GET`, with its query and its answer. Names travel in the query, since they may hold any character. */
export interface Reads {
  'api/overview': { query: object; answer: Overview };
  /** In the order of the ids. `q` is any part of the id, in any case; `prefix` is its start, and is indexed. */
  'api/streams': {
    query: Paging & { q?: string; prefix?: string; type?: string };
    answer: SearchPage<StreamView>;
  };
  'api/stream': { query: { id: string }; answer: StreamView };
  /** Versions `from` to `to`, at most 100. By default the last 50. */
  'api/states': { query: { streamId: string; from?: number; to?: number }; answer: States };
  /** Newest first by default. */
  'api/events': { query: Paging & EventQuery & { order?: 'asc' | 'desc' }; answer: EventPage };
  /** Answers at once: poll it. */
  'api/tail': { query: EventQuery & { after: number; limit?: number }; answer: Tail };
  /** Over `from` to `to`, or else all time. At most `buckets`: 60 by default, up to 200. */
  'api/histogram': { query: EventQuery & { buckets?: number }; answer: Histogram };
  /** `:id` is an event's id or its position. */
  'api/events/:id': { query: object; answer: EventDetail };
  'api/events/:id/causes': { query: object; answer: CauseTree };
  /** Newest first. */
  'api/commands': { query: Paging & { name?: string; userId?: string }; answer: SearchPage<CommandView> };
  'api/commands/:id': { query: object; answer: CommandView };
  'api/projections': { query: object; answer: { items: ProjectionView[] } };
  'api/subscriptions': { query: object; answer: { items: SubscriptionView[] } };
  'api/dead-letters': { query: Paging & { name: string }; answer: Page<DeadLetterView> };
  'api/scheduled': {
    query: Paging & { keyPrefix?: string; name?: string; status?: 'pending' | 'failed' };
    answer: Page<ScheduledView>;
  };
}

/**
 * Each `POST`, with its JSON body. It needs the header `Annals-Console: 1`, and answers 204. What was done is recorded
 * in a stream of the type `annals.Console`, as `annals.ConsoleActionTaken` with the data `{ action, target, position? }`.
 */
export interface Actions {
  /** These two answer once the work has begun. `api/projections` tells how it goes. */
  'api/projections/rebuild': { name: string };
  'api/projections/rollback': { name: string };
  'api/projections/abort': { name: string };
  'api/subscriptions/pause': { name: string };
  'api/subscriptions/resume': { name: string };
  /** Without a position: every failed event. */
  'api/subscriptions/retry': { name: string; position?: number };
  'api/subscriptions/skip': { name: string; position: number };
  'api/scheduled/cancel': { key: string };
  'api/scheduled/retry': { key: string };
}

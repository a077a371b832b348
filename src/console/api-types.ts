/**
 * The console's API, as its pages see it. Paths are relative to the page's `<base>`, and times are ISO 8601 text.
 * An error is `application/problem+json`, with `code`, `detail`, and for bad parameters `errors` by name.
 */

/** Plain JSON. */
export type Json = null | boolean | number | string | Json[] | JsonObject;

/** A plain JSON object. In it a secret reads `[filtered]`, and ciphertext `[encrypted]`. */
export interface JsonObject {
  [key: string]: Json;
}

/** Which part of a list to read. */
export interface Paging {
  /** Default 50, at most 200. */
  limit?: number;
  /** The `next` of the page before. */
  cursor?: string;
}

/** A part of a list. `next` is null at its end. */
export interface Page<Item> {
  items: Item[];
  next: string | null;
}

/** A page of a search, which may have run out of time. */
export interface SearchPage<Item> extends Page<Item> {
  /** The time ran out before the page was full, so it may even be empty. `next` goes on from there. */
  timedOut: boolean;
  /** With `timedOut`: roughly how much of the whole has been searched, from 0 to 1, if that can be told. */
  searched: number | null;
}

/** What the pages need to know first. */
export interface Overview {
  title: string;
  readOnly: boolean;
  /** Who actions are recorded as. */
  userId: string | null;
  /** Where to go after a 401, if the host has such a page. Add `next=<path>` to its query. */
  signInUrl: string | null;
  /** The highest position in the log. */
  head: number;
  /** The names that occur in the log, for the filters. */
  eventTypes: string[];
  streamTypes: string[];
  /** The commands that this code handles. */
  commandNames: string[];
}

/** A stream, described by its last event. */
export interface StreamView {
  streamId: string;
  streamType: string;
  version: number;
  position: number;
  recordedAt: string;
  /** Whether it belongs to an aggregate, and so has states. */
  aggregate: boolean;
}

/** A stored event. */
export interface EventView {
  position: number;
  id: string;
  /** As stored. */
  type: string;
  schemaVersion: number;
  streamId: string;
  streamType: string;
  version: number;
  recordedAt: string;
  commandId: string | null;
  metadata: JsonObject;
  /** The row's own data. */
  stored: JsonObject;
  /** What it is read as, decrypted and upcast: mostly one event, none if retired or undecodable, several if split. */
  events: { id: string; type: string; data: JsonObject }[];
  /** Whether an upcaster or an alias had a part in that. */
  upcast: boolean;
  /** The fields that erasure has made null. */
  erased: string[];
  /** Why it cannot be decoded. `stored` is then all that there is to show. */
  error: { code: string; message: string } | null;
  /** In lists only: its data is too large for them, and is left out. */
  abridged: boolean;
}

/** All conditions must hold. */
export interface EventQuery {
  /** Names, separated by commas. */
  type?: string;
  streamId?: string;
  streamType?: string;
  /** Inclusive. */
  from?: string;
  /** Exclusive. */
  to?: string;
  userId?: string;
  correlationId?: string;
  commandId?: string;
  /** `path.to.field=value`, or a value to find in any field. Whole stored values match; encrypted ones never do. */
  payload?: string;
}

/** A page of events. */
export interface EventPage extends SearchPage<EventView> {
  /** On a first page: the `after` with which the tail goes on from it. */
  tail: number;
}

/** New events, oldest first. */
export interface Tail {
  items: EventView[];
  /** For the next call. Following it misses no event, however late that commits. */
  after: number;
  /** Whether to call again at once. */
  more: boolean;
}

/** Events over time, in buckets of equal length. There are none if no event lies in the range. */
export interface Histogram {
  bucketMs: number;
  buckets: { from: string; to: string; count: number }[];
  total: number;
  /** There were too many to count in time, so the counts come from an even sample. */
  estimated: boolean;
}

/** An entry of the command log. */
export interface CommandView {
  id: string;
  name: string;
  recordedAt: string;
  /** Its `userId` is who sent it. */
  metadata: JsonObject;
  data: JsonObject;
  erased: string[];
  error: { code: string; message: string } | null;
  abridged: boolean;
  /** The first 20. `api/events?commandId=` has all. */
  events: Pick<EventView, 'id' | 'position' | 'type' | 'streamId' | 'streamType' | 'version'>[];
  moreEvents: boolean;
}

/** An event with what stands around it. */
export interface EventDetail {
  event: EventView;
  command: CommandView | null;
  /** The positions of its neighbours in its stream. */
  previous: number | null;
  next: number | null;
}

/** A command, an event, or a subscriber of the parent event. */
export interface CauseNode {
  /** That of the command or the stored event; made up for a subscriber. */
  id: string;
  /** Null for a root. */
  parentId: string | null;
  kind: 'command' | 'event' | 'subscriber';
  name: string;
  recordedAt: string | null;
  /** For an event. */
  event?: Pick<EventView, 'position' | 'streamId' | 'streamType' | 'version'>;
  /** For a subscriber: how far it has got with the parent event. */
  state?: 'handled' | 'waiting' | 'failed';
}

/** What led to an event, and what came of it. */
export interface CauseTree {
  /** Parents come before their children. At most 300. */
  nodes: CauseNode[];
  /** There is more. The event itself is always among the nodes. */
  truncated: boolean;
}

/** An aggregate after one event. */
export interface StateView {
  version: number;
  state: JsonObject;
  event: EventView;
}

/** Some versions of an aggregate, oldest first. */
export interface States {
  stream: StreamView;
  /** The state before the first item, to compare it with. Null before version 1. */
  before: JsonObject | null;
  items: StateView[];
  /** Why the items end early: the replay could not get past this version. */
  error: { version: number; code: string; message: string } | null;
}

/** A set of tables that one version of a projection has built. */
export interface ProjectionCopyView {
  version: number;
  position: number;
}

/** A projection, and its rebuild. */
export interface ProjectionView {
  name: string;
  /** Null if this code lacks it. */
  codeVersion: number | null;
  state: 'inline' | 'following' | 'not-built';
  outdated: boolean;
  /** How many of its events the live tables lack, counted up to 10,000. */
  lag: number;
  head: number;
  live: ProjectionCopyView | null;
  shadow: (ProjectionCopyView & { stage: string }) | null;
  /** What a rollback would bring back. */
  archive: ProjectionCopyView | null;
  busy: boolean;
  progress: {
    step: string;
    events: number;
    position: number;
    target: number;
    eventsPerSecond: number;
    secondsLeft: number | null;
  } | null;
  error: string | null;
  drift: readonly string[];
}

/** A durable subscriber. */
export interface SubscriptionView {
  name: string;
  state: 'running' | 'unowned' | 'retrying' | 'stopped' | 'paused';
  position: number;
  lag: number;
  lagSeconds: number;
  deadLetters: number;
  heldBack: number;
  outsideEffects: boolean;
  partitions: {
    partition: number;
    position: number;
    owner: string | null;
    lag: number;
    failure: {
      position: number;
      eventType: string;
      error: string;
      attempts: number;
      retryAt: string | null;
    } | null;
  }[];
}

/** An event that a subscriber has parked. */
export interface DeadLetterView {
  position: number;
  eventId: string;
  eventType: string;
  streamId: string;
  error: string;
  attempts: number;
  parkedAt: string;
  heldBack: number;
}

/** A command that waits for its time, or has failed. */
export interface ScheduledView {
  key: string;
  name: string;
  status: 'pending' | 'failed';
  scheduledAt: string;
  dueAt: string;
  nextAttemptAt: string | null;
  attempts: number;
  error: { code: string; message: string } | null;
  metadata: JsonObject;
  data: JsonObject;
  erased: string[];
}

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

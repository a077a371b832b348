import type { JsonObject } from './json.js';
import type { SearchPage } from './paging.js';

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

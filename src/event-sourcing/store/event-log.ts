import { Injectable, type Type } from '@nestjs/common';
import { aggregateTypeOf } from '../aggregates/aggregate.decorator.js';
import { invalidField } from '../annals-error.js';
import { EventCodec } from '../events/event-codec.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { EventSelector, type Selection } from '../events/event-selection.js';
import { assertStoredName } from '../events/stored-name.js';
import { withTraceContext } from '../instrumentation/operations.js';
import { assertFilterable } from '../privacy/marked-fields.js';
import { showable } from '../privacy/showable.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import type { JsonObject } from '../serialization/payload.js';
import { Transactor } from '../unit-of-work/transactor.js';
import { checkFilter, EVENT_FILTER, NAME, TEXT, type EventFilter } from './event-filter.js';
import { EventStore, type EventsQuery } from './event-store.js';
import { cursorOf, limitOf, pageOf, type Page, type PageOptions } from './page.js';
import { settle } from './settled-head.js';
import type { StoredEvent, StreamHead } from './stored-records.js';
import { assertStreamId } from './stream-id.js';

const PATIENCE_MS = 1000;
const ITERATION_BATCH = 500;
const MAX_VERSION = 2 ** 31 - 1;

type Conditions = Omit<EventsQuery, 'limit'>;

/** Which part of the events to read, and in which direction. */
export interface ReadOptions extends PageOptions {
  readonly backwards?: boolean;
}

/** Reads the history, without its secrets, and appends events that belong to no aggregate. */
@Injectable()
export class EventLog {
  /** @internal */
  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
    private readonly selector: EventSelector,
    private readonly payloads: PayloadCodec,
    private readonly transactor: Transactor,
  ) {}

  /** Appends to the end of a stream: with the current command if there is one, and else at once. */
  async append(stream: { type: string; id: string }, ...events: object[]): Promise<void> {
    assertStoredName(stream.type, 'A stream type');
    assertStreamId(stream.id, stream.type);
    const captured = events.map((event) => this.codec.capture(event));
    await withTraceContext(() =>
      this.transactor.run((unit) => {
        for (const event of captured) unit.append(stream.id, stream.type, event);
      }),
    );
  }

  /** One page of events. Paging forwards misses none, however late it commits. */
  async read(filter: EventFilter = {}, options: ReadOptions = {}): Promise<Page<EventEnvelope>> {
    const limit = limitOf(options);
    // A page can end among the events of one row. The cursor then also says how many of them were given.
    const [start, given = '0'] =
      cursorOf(options, (text) => /^\d{1,15}(\.\d{1,9})?$/.test(text))?.split('.') ?? [];
    const { conditions, selection } = this.plan(filter, options);
    const before = (row: StoredEvent): number => placeOf(conditions, row) + (conditions.backwards ? 1 : -1);
    const items: EventEnvelope[] = [];
    for (let cursor: string | undefined = start, size = limit; ; size = Math.max(limit, ITERATION_BATCH)) {
      const page = await this.readRows(conditions, size, cursor);
      for (const [row, events] of await selection.among(page.items)) {
        if (conditions.backwards) events.reverse();
        const from = before(row) === Number(start) ? Number(given) : 0;
        const to = from + limit - items.length;
        items.push(...events.slice(from, to).map(showable));
        if (to < events.length) return { items, next: `${before(row)}.${to}` };
        if (items.length < limit) continue;
        const last = row.id === page.items[page.items.length - 1].id;
        return { items, next: last ? page.next : String(placeOf(conditions, row)) };
      }
      if (page.next === null || page.items.length < size) return { items, next: page.next };
      cursor = page.next;
    }
  }

  /** All matching events that are committed when the iteration starts, in constant memory. */
  async *iterate(
    filter: EventFilter = {},
    options: { backwards?: boolean } = {},
  ): AsyncGenerator<EventEnvelope> {
    for await (const event of this.iterateWithSecrets(filter, options)) yield showable(event);
  }

  /** @internal For the test kit, which shows projections and expectations what was really stored. */
  async *iterateWithSecrets(
    filter: EventFilter,
    options: { backwards?: boolean } = {},
  ): AsyncGenerator<EventEnvelope> {
    const { conditions, selection } = this.plan(filter, options);
    const query = { ...conditions, limit: ITERATION_BATCH };
    const { head } = query.streamId === undefined ? await settle(this.store) : await this.store.frontier();
    let page: EventsQuery = { ...query, beforePosition: head + 1 };
    for (;;) {
      const rows = await this.store.read(page);
      for (const [, events] of await selection.among(rows))
        yield* query.backwards ? events.reverse() : events;
      if (rows.length < ITERATION_BATCH) return;
      page = continueFrom(page, placeOf(page, rows[rows.length - 1]));
    }
  }

  /** One page of streams, in the order of their ids. */
  async streams(
    filter: { streamType?: Type<object> | string; idPrefix?: string } = {},
    options: PageOptions = {},
  ): Promise<Page<StreamHead>> {
    checkFilter(filter, { streamType: NAME, idPrefix: TEXT });
    const limit = limitOf(options);
    const heads = await this.store.streams({
      limit: limit + 1,
      afterId: cursorOf(options, TEXT[1]),
      idPrefix: filter.idPrefix,
      streamType: streamTypeName(filter.streamType),
    });
    return pageOf(heads, limit, ({ streamId }) => streamId);
  }

  /** @internal Rows as they are stored. `data` is matched against their stored JSON. */
  async readStored(filter: EventFilter, options: ReadOptions): Promise<Page<StoredEvent>> {
    const limit = limitOf(options);
    const cursor = cursorOf(options, (text) => /^\d{1,15}$/.test(text));
    const { conditions, data } = this.plan(filter, options);
    return this.readRows({ ...conditions, data }, limit, cursor);
  }

  private async readRows(conditions: Conditions, limit: number, cursor?: string): Promise<Page<StoredEvent>> {
    let query: EventsQuery = { ...conditions, limit: limit + 1 };
    // A stream's events commit in order, so only reads across streams can meet a hole that fills later.
    const inOrder = query.streamId !== undefined || query.id !== undefined;
    const frontier = inOrder ? undefined : await settle(this.store, PATIENCE_MS);
    if (frontier) query = { ...query, beforePosition: frontier.settled + 1 };
    if (cursor !== undefined) query = continueFrom(query, Number(cursor));

    const page = pageOf(await this.store.read(query), limit, (last) => String(placeOf(query, last)));
    if (page.next !== null || query.backwards || !frontier || frontier.settled === frontier.head) return page;
    return { ...page, next: String(Math.max(frontier.settled, query.afterPosition ?? 0)) };
  }

  private plan(
    filter: EventFilter,
    options: ReadOptions,
  ): { conditions: Conditions; selection: Selection; data?: JsonObject } {
    checkFilter(filter, EVENT_FILTER);
    const toJson = (values?: object): JsonObject | undefined =>
      values && this.payloads.encode(values, { subject: 'The filter', maxBytes: 64 * 1024 }).data;
    const data = toJson(filter.data);
    const selection = this.selector.select(filter.types, data);
    if (data) assertFilterable(data, selection.stored.types);
    const conditions = {
      ...filter,
      types: selection.stored.types,
      data: selection.stored.data,
      streamType: streamTypeName(filter.streamType),
      metadata: toJson(filter.metadata),
      backwards: isBackwards(options),
    };
    return { conditions, selection, data };
  }
}

function isBackwards({ backwards = false }: ReadOptions): boolean {
  if (typeof backwards === 'boolean') return backwards;
  throw invalidField('The page', 'backwards', 'must be true or false');
}

function streamTypeName(type: Type<object> | string | undefined): string | undefined {
  return typeof type === 'function' ? aggregateTypeOf(type).name : type;
}

/** Within a stream the version is the key that its index is ordered by. */
function placeOf(query: Conditions, event: StoredEvent): number {
  return query.streamId === undefined ? event.position : event.version;
}

function continueFrom(query: EventsQuery, place: number): EventsQuery {
  if (query.streamId !== undefined) {
    return { ...query, [query.backwards ? 'beforeVersion' : 'afterVersion']: Math.min(place, MAX_VERSION) };
  }
  return query.backwards
    ? { ...query, beforePosition: Math.min(place, query.beforePosition ?? Infinity) }
    : { ...query, afterPosition: Math.max(place, query.afterPosition ?? 0) };
}

import { Injectable } from '@nestjs/common';
import { inspect } from 'node:util';
import { AnnalsError, invalidField } from '../annals-error.js';
import { EventCodec } from '../events/event-codec.js';
import { traceLoad } from '../instrumentation/operations.js';
import { showable } from '../privacy/showable.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import type { Json, JsonObject } from '../serialization/payload.js';
import { checkFilter, EVENT_FILTER, type Rule } from '../store/event-filter.js';
import { EventStore } from '../store/event-store.js';
import { listed } from '../store/store-errors.js';
import { headAt, type StreamEvent, type StreamHead } from '../store/stored-records.js';
import { assertStreamId } from '../store/stream-id.js';
import { AggregateNotFoundError, WrongAggregateTypeError } from './aggregate-errors.js';
import { aggregateTypeNamed, aggregateTypeOf, type AggregateClass } from './aggregate.decorator.js';
import { trackingOf, type EventSourcedAggregate } from './event-sourced-aggregate.js';
import { replayRows } from './replay-rows.js';
import { stateKeysOf } from './state-keys.js';
import { pagesOf } from './stream-pages.js';

const MAX_FIELD_BYTES = 16 * 1024 * 1024;
const VERSION: Rule = [
  'a whole number from 1',
  (value) => Number.isSafeInteger(value) && (value as number) > 0,
];

/** A moment in the life of an aggregate. Events recorded at exactly that time count. */
export type AsOf = { readonly time: Date } | { readonly version: number };

/** The fields of an aggregate after one stored event, as JSON to show to people. */
export interface PastState extends StreamHead {
  readonly state: JsonObject;
}

/** Replays aggregates up to a point. It shares nothing with commands: no instance, no cache, no snapshot. */
@Injectable()
export class TimeTravel {
  /** @internal */
  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
    private readonly payloads: PayloadCodec,
  ) {}

  /** A read-only instance. Fails when the aggregate did not exist yet, or has not reached the version. */
  async load<A extends EventSourcedAggregate>(type: AggregateClass<A>, id: string, asOf: AsOf): Promise<A> {
    const { name } = aggregateTypeOf(type);
    assertStreamId(id, name);
    checkFilter(asOf, { time: EVENT_FILTER.from, version: VERSION });
    const { time, version } = asOf as { time?: Date; version?: number };
    if ((time === undefined) === (version === undefined))
      throw invalidField('The filter', 'asOf', 'must have either a time or a version');

    const aggregate = new type(id);
    trackingOf(aggregate).past = true;
    await traceLoad(name, 1, () => this.replay(aggregate, time, version));
    if (aggregate.version === 0) throw new AggregateNotFoundError(name, [id]);
    if (aggregate.version >= (version ?? 0)) return aggregate;
    throw new AnnalsError(
      'not-found',
      'version-not-found',
      `${listed([id])} has no version ${version}: it is at ${aggregate.version}.`,
    );
  }

  /**
   * The state after each stored event. Secrets are replaced before the aggregate sees them, so that nothing
   * it derives from them can show either.
   */
  async *states(
    streamId: string,
    range: { fromVersion?: number; toVersion?: number } = {},
  ): AsyncGenerator<PastState> {
    assertStreamId(streamId, 'stream');
    checkFilter(range, { fromVersion: VERSION, toVersion: VERSION });
    const { fromVersion: from = 1, toVersion: to } = range;
    let aggregate: EventSourcedAggregate | undefined;
    for await (const page of pagesOf(this.store, streamId, 0, to)) {
      aggregate ??= new (classOf(page[0]))(streamId);
      const skipped = page.filter(({ version }) => version < from);
      if (skipped.length > 0) await replayRows(aggregate, skipped, this.codec, masked);
      for (const row of page.slice(skipped.length)) {
        await replayRows(aggregate, [row], this.codec, masked);
        yield { ...headAt(row), state: this.show(aggregate) };
      }
    }
    if (!aggregate) throw new AggregateNotFoundError('stream', [streamId]);
  }

  private async replay(aggregate: EventSourcedAggregate, time?: Date, version?: number): Promise<void> {
    const { id } = aggregate;
    const { name } = aggregateTypeOf(aggregate.constructor);
    for await (const page of pagesOf(this.store, id, 0, version)) {
      if (page[0].streamType !== name) throw new WrongAggregateTypeError(id, name, page[0].streamType);
      // Within a stream time never runs backwards, so the first later event ends the replay.
      const rows = time ? page.filter(({ recordedAt }) => recordedAt <= time) : page;
      if (rows.length > 0) await replayRows(aggregate, rows, this.codec);
      if (rows.length < page.length) break;
    }
  }

  private show(aggregate: EventSourcedAggregate): JsonObject {
    const fields = stateKeysOf(aggregate).map((key) => [String(key), Reflect.get(aggregate, key)] as const);
    return Object.fromEntries(fields.map(([key, value]) => [key, this.toJson(value)]));
  }

  private toJson(value: unknown): Json {
    const rules = { subject: 'State', maxBytes: MAX_FIELD_BYTES, flattenInstances: true };
    try {
      return this.payloads.encode({ value }, rules).data.value ?? null;
    } catch {
      return inspect(value, { depth: 4 });
    }
  }
}

function classOf({ streamType }: StreamEvent): AggregateClass {
  const found = aggregateTypeNamed(streamType);
  if (found) return found.type;
  throw new AnnalsError('not-found', 'no-aggregate', `No aggregate class is stored as "${streamType}".`);
}

function masked(event: object): object {
  return showable({ data: event }).data;
}

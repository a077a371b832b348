import { Injectable } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { EventCodec } from '../events/event-codec.js';
import { currentScope, inScope, ROOT_SCOPE } from '../scope.js';
import { EventStore } from '../store/event-store.js';
import { headAt, type StreamEvent } from '../store/stored-records.js';
import { WrongAggregateTypeError } from './aggregate-errors.js';
import { aggregateTypeOf } from './aggregate.decorator.js';
import { evolve, trackingOf, type EventSourcedAggregate } from './event-sourced-aggregate.js';

/** Long streams are read in parts of this many events. */
const PAGE = 5000;

interface Request {
  readonly streamId: string;
  readonly afterVersion: number;
}

/** Brings aggregates up to date with their streams. Loads that start together share one query. */
@Injectable()
export class AggregateLoader {
  private gathering?: { requests: Request[]; streams: Promise<StreamEvent[][]> };

  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
  ) {}

  async catchUp(aggregates: readonly EventSourcedAggregate[]): Promise<void> {
    for (let behind = aggregates; behind.length > 0;) {
      const streams = await this.fetch(
        behind.map((aggregate) => ({ streamId: aggregate.id, afterVersion: aggregate.version })),
      );
      const overtaken = new Set<number>();
      for (const [index, rows] of streams.entries())
        if (rows.length > 0 && !(await this.replay(behind[index], rows))) overtaken.add(index);
      behind = behind.filter((_, index) => streams[index].length === PAGE || overtaken.has(index));
    }
  }

  /** False if the aggregate moved on while the rows were read, so that they no longer follow its state. */
  private async replay(aggregate: EventSourcedAggregate, rows: StreamEvent[]): Promise<boolean> {
    const head = headAt(rows[rows.length - 1]);
    const { name } = aggregateTypeOf(aggregate.constructor);
    if (head.streamType !== name) throw new WrongAggregateTypeError(aggregate.id, name, head.streamType);
    const events = await this.codec.decodeStream(rows);
    const tracking = trackingOf(aggregate);
    if (tracking.uncommitted.length > 0)
      throw new UsageError('not-awaited', `A ${name} was changed during its refresh. Await the refresh.`);
    if (aggregate.version >= rows[0].version) return false;
    for (const event of events) evolve(aggregate, event);
    tracking.head = head;
    return true;
  }

  private async fetch(requests: Request[]): Promise<StreamEvent[][]> {
    // A unit of work that holds a connection must not wait for another.
    const { unit } = currentScope();
    if (unit?.connected) {
      await unit.open();
      return this.store.load(requests, PAGE);
    }
    const gathering = (this.gathering ??= this.gather());
    const first = gathering.requests.length;
    for (const request of requests) gathering.requests.push(request);
    return (await gathering.streams).slice(first, first + requests.length);
  }

  private gather(): NonNullable<AggregateLoader['gathering']> {
    const requests: Request[] = [];
    const streams = inScope(ROOT_SCOPE, async () => {
      await new Promise(setImmediate);
      this.gathering = undefined;
      return this.store.load(requests, PAGE);
    });
    return { requests, streams };
  }
}

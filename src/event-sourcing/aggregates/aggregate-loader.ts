import { Injectable, Logger } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { EventCodec } from '../events/event-codec.js';
import { fingerprintOf } from '../snapshots/fingerprint.js';
import { SnapshotReader } from '../snapshots/snapshot-reader.js';
import { SnapshotTable, type Start } from '../snapshots/snapshot-table.js';
import { SnapshotWriter } from '../snapshots/snapshot-writer.js';
import { EventStore } from '../store/event-store.js';
import { listed } from '../store/store-errors.js';
import { headAt, type StreamEvent, type StreamHead } from '../store/stored-records.js';
import { WrongAggregateTypeError } from './aggregate-errors.js';
import { aggregateTypeOf } from './aggregate.decorator.js';
import { evolve, trackingOf, type EventSourcedAggregate } from './event-sourced-aggregate.js';
import { Gathering } from './gathering.js';

/** Long streams are read in parts of this many events. */
const PAGE = 5000;

/** Brings aggregates up to date with their streams. */
@Injectable()
export class AggregateLoader {
  private readonly events: Gathering<{ streamId: string; afterVersion: number }, StreamEvent[]>;
  private readonly starts: Gathering<{ streamId: string; fingerprint: string }, Start>;

  constructor(
    store: EventStore,
    private readonly codec: EventCodec,
    private readonly table: SnapshotTable,
    private readonly snapshots: SnapshotReader,
    private readonly writer: SnapshotWriter,
  ) {
    this.events = new Gathering((requests) => store.load(requests, PAGE));
    this.starts = new Gathering((requests) => table.starts(requests, PAGE));
  }

  /**
   * Takes aggregates of one class. Gives those whose last event is no longer in their stream, as after a
   * restore of the database: their state is of a history that does not exist.
   */
  async catchUp(aggregates: readonly EventSourcedAggregate[]): Promise<EventSourcedAggregate[]> {
    if (aggregates.length === 0) return [];
    const snapshotted = aggregateTypeOf(aggregates[0].constructor).snapshotPolicy && this.table.available;
    if (!snapshotted) return this.follow(aggregates);
    const diverged = await this.follow(await this.start(aggregates));
    for (const aggregate of aggregates) this.writer.consider(aggregate);
    return diverged;
  }

  /** Loads new instances from their snapshots. Gives the aggregates that may still be behind. */
  private async start(aggregates: readonly EventSourcedAggregate[]): Promise<EventSourcedAggregate[]> {
    const behind = aggregates.filter(({ version }) => version > 0);
    const blank = aggregates.filter(({ version }) => version === 0);
    if (blank.length === 0) return behind;
    const fingerprint = fingerprintOf(aggregateTypeOf(blank[0].constructor));
    const starts = await this.starts.fetch(blank.map(({ id }) => ({ streamId: id, fingerprint })));
    for (const [index, start] of starts.entries()) {
      const { snapshot, rows } = start;
      const started = snapshot
        ? await this.resume(blank[index], start)
        : await this.replay(blank[index], rows);
      if (!started || rows.length === PAGE) behind.push(blank[index]);
    }
    return behind;
  }

  private async resume(aggregate: EventSourcedAggregate, { snapshot, rows }: Start): Promise<boolean> {
    const opened = snapshot && (await this.snapshots.open(snapshot));
    if (opened === 'damaged')
      new Logger('Annals').warn(
        `The snapshot of ${listed([aggregate.id])} is damaged. It is replayed instead.`,
      );
    if (typeof opened !== 'object' || aggregate.version > 0) return false;
    if (!this.snapshots.restore(aggregate, opened.text)) return false;
    const head = headAt(rows[0]);
    Object.assign(trackingOf(aggregate), { head, snapshotVersion: head.version });
    return this.replay(aggregate, rows.slice(1));
  }

  private async follow(aggregates: readonly EventSourcedAggregate[]): Promise<EventSourcedAggregate[]> {
    const diverged: EventSourcedAggregate[] = [];
    for (let behind = aggregates; behind.length > 0;) {
      // The event that the state rests on is read again, to see that it is still the same one.
      const bases = behind.map((aggregate) => trackingOf(aggregate).head);
      const streams = await this.events.fetch(
        behind.map(({ id }, index) => ({ streamId: id, afterVersion: (bases[index]?.version ?? 1) - 1 })),
      );
      const unfinished: EventSourcedAggregate[] = [];
      for (const [index, rows] of streams.entries()) {
        const tail = after(bases[index], rows);
        if (!tail) diverged.push(behind[index]);
        else if (tail.length === 0) continue;
        else if (!(await this.replay(behind[index], tail)) || rows.length === PAGE)
          unfinished.push(behind[index]);
      }
      behind = unfinished;
    }
    return diverged;
  }

  /** False if the aggregate moved on while the rows were read, so that they no longer follow its state. */
  private async replay(aggregate: EventSourcedAggregate, rows: StreamEvent[]): Promise<boolean> {
    if (rows.length === 0) return true;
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
}

/** Undefined if the rows do not start with the base. */
function after(base: StreamHead | undefined, rows: StreamEvent[]): StreamEvent[] | undefined {
  if (!base) return rows;
  return rows[0]?.id === base.eventId ? rows.slice(1) : undefined;
}

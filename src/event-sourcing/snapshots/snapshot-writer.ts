import { Injectable, Logger, type BeforeApplicationShutdown } from '@nestjs/common';
import { aggregateTypeOf, type AggregateType } from '../aggregates/aggregate.decorator.js';
import { describeReplayFailure } from '../aggregates/describe-replay-failure.js';
import { trackingOf, type EventSourcedAggregate } from '../aggregates/event-sourced-aggregate.js';
import { EventCodec } from '../events/event-codec.js';
import { inScope, ROOT_SCOPE } from '../scope.js';
import { EventStore } from '../store/event-store.js';
import { SnapshotBuilder } from './snapshot-builder.js';
import { SnapshotTable } from './snapshot-table.js';
import { UnfitStateError } from './state-encoder.js';

const MAX_STREAMS = 10_000;

/** Takes snapshots in the background, one at a time. Losing one costs only time, so no failure reaches a command. */
@Injectable()
export class SnapshotWriter implements BeforeApplicationShutdown {
  private readonly logger = new Logger('Annals');
  private readonly due = new Map<string, { type: AggregateType; version: number }>();
  /** Each attempt at an unfit stream replays it, so the next waits until the stream has doubled. */
  private readonly notBefore = new Map<string, number>();
  private readonly warned = new Set<string>();
  private working?: Promise<void>;
  private stopped = false;

  constructor(
    private readonly builder: SnapshotBuilder,
    private readonly table: SnapshotTable,
    private readonly store: EventStore,
    private readonly codec: EventCodec,
  ) {}

  /** Asks for a snapshot if enough events have followed the last one. */
  consider(aggregate: EventSourcedAggregate): void {
    const type = aggregateTypeOf(aggregate.constructor);
    if (!type.snapshotPolicy || !this.table.available || this.stopped) return;
    const tracking = trackingOf(aggregate);
    const version = tracking.head?.version ?? 0;
    if (version - tracking.snapshotVersion < type.snapshotPolicy.every || this.due.size >= MAX_STREAMS)
      return;
    if (version < (this.notBefore.get(aggregate.id) ?? 0)) return;
    tracking.snapshotVersion = version;
    this.due.set(aggregate.id, { type, version });
    this.working ??= inScope(ROOT_SCOPE, () => this.work());
  }

  /** Resolves when every snapshot that was asked for has been dealt with. */
  async idle(): Promise<void> {
    await this.working;
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.stopped = true;
    this.due.clear();
    await this.idle();
  }

  private async work(): Promise<void> {
    await new Promise(setImmediate);
    for (const [id, { type, version }] of this.due) {
      this.due.delete(id);
      try {
        const snapshot = await this.builder.build(type, id);
        if (snapshot) await this.table.save(snapshot);
      } catch (error) {
        if (error instanceof UnfitStateError) this.giveUp(type, id, version, error);
        else this.logger.warn(`A snapshot of a ${type.name} was not stored: ${await this.reason(error, id)}`);
      }
    }
    this.working = undefined;
  }

  /** The error may quote personal data, so it is left out if the stream cannot be read to filter that. */
  private reason(error: unknown, id: string): Promise<string> {
    return describeReplayFailure(error, id, this.store, this.codec).catch(() => 'its stream cannot be read');
  }

  private giveUp(type: AggregateType, id: string, version: number, { message }: UnfitStateError): void {
    if (this.notBefore.size >= MAX_STREAMS) this.notBefore.clear();
    this.notBefore.set(id, 2 * version);
    const warning = `A ${type.name} gets no snapshot and is replayed instead: ${message}.`;
    if (!this.warned.has(warning)) this.logger.warn(warning);
    this.warned.add(warning);
  }
}

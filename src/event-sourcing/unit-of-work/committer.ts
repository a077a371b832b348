import { Injectable, Optional } from '@nestjs/common';
import { v7 as uuid } from 'uuid';
import { WrongAggregateTypeError } from '../aggregates/aggregate-errors.js';
import { aggregateTypeNamed } from '../aggregates/aggregate.decorator.js';
import { UsageError } from '../annals-error.js';
import { Clock } from '../clock.js';
import { Database } from '../database/database.js';
import { lockOn, LockSpace, planLocks, takeLocks } from '../database/locks.js';
import { EventCodec } from '../events/event-codec.js';
import { traceAppend } from '../instrumentation/operations.js';
import { Eraser } from '../privacy/eraser.js';
import { NO_ERASURE } from '../privacy/erasure-barrier.js';
import { markedIn, withScrubbedMetadata, WriteEncryption } from '../privacy/write-encryption.js';
import { InlineProjections } from '../projections/inline-projections.js';
import { EventStore, type Write } from '../store/event-store.js';
import {
  headAt,
  positioned,
  type NewEvent,
  type StoredAnswer,
  type StoredEvent,
  type StreamHead,
} from '../store/stored-records.js';
import { Chaining } from './chaining.js';
import type { UnitOfWork } from './unit-of-work.js';

type Heads = Map<string, StreamHead | undefined>;

/** Turns a closed unit of work into one write. */
@Injectable()
export class Committer {
  constructor(
    private readonly store: EventStore,
    private readonly projections: InlineProjections,
    private readonly clock: Clock,
    private readonly codec: EventCodec,
    private readonly encryption: WriteEncryption,
    private readonly eraser: Eraser,
    private readonly chaining: Chaining,
    @Optional() private readonly database?: Database,
  ) {}

  async commit(unit: UnitOfWork, result: unknown, answer?: StoredAnswer): Promise<StoredEvent[]> {
    const heads: Heads = new Map();
    for (const [id, { head }] of unit.aggregates) heads.set(id, head);
    const unread = new Set([...unit.events.map(({ streamId }) => streamId), ...unit.expectedVersions.keys()]);
    for (const id of heads.keys()) unread.delete(id);
    if (unread.size > 0) await this.readHeads(unit, [...unread], heads);

    let write = this.toWrite(unit, heads, answer);
    const parts = heads.size + write.commands.length + unit.statements.length + unit.erasing.size;
    if (parts === 0 && !answer && !unit.schedule && !unit.connected) return [];
    const marked = markedIn(write, unit, this.codec);
    if (marked) write = withScrubbedMetadata(write, marked);
    const sealing = this.codec.seal(write.events);
    let sealed: Write = sealing ? { ...write, events: await sealing } : write;
    if (marked) sealed = await this.encryption.encrypt(sealed, marked, unit);
    const { epoch, rows } = await this.projections.apply(write, unit);
    const sql = { epoch, rows, statements: unit.statements, transaction: unit.transaction };
    const store = (whole: Write): Promise<number[]> => {
      const storing = unit.erasing.size > 0 ? this.eraser.write(whole, unit) : this.store.write(whole);
      if (this.database) this.chaining.offer(unit, whole, result);
      return storing;
    };
    let positions: number[];
    unit.sent = true;
    try {
      positions = await traceAppend(sealed.events, () =>
        unit.schedule ? unit.schedule.commit({ ...sealed, sql }, store) : store({ ...sealed, sql }),
      );
    } finally {
      unit.offered = undefined;
    }

    const stored = write.events.map((event, index) => positioned(event, positions[index]));
    for (const last of new Map(stored.map((event) => [event.streamId, event])).values()) {
      unit.aggregates.get(last.streamId)?.committed(headAt(last));
    }
    const lagging = this.projections.untilApplied(stored, unit);
    if (lagging) await lagging;
    // So that events go out in the order of their stream.
    if (unit.predecessor) await unit.predecessor.ended;
    return stored;
  }

  /** Locks streams until the unit ends, so that no other process can get ahead of it. */
  async lock(unit: UnitOfWork, streamIds: readonly string[]): Promise<void> {
    if (!this.database) return;
    const transaction = await unit.open();
    const streams = streamIds.map((id) => lockOn(LockSpace.stream, id));
    await transaction.send([takeLocks(planLocks([NO_ERASURE, ...streams]))]);
  }

  private async readHeads(unit: UnitOfWork, streamIds: string[], heads: Heads): Promise<void> {
    // An append that expects no version has nothing to conflict with, so it must not have to retry.
    await this.lock(unit, [...heads.keys(), ...streamIds]);
    (await this.store.heads(streamIds)).forEach((head, index) => {
      unit.assertVersion(streamIds[index], head);
      heads.set(streamIds[index], head);
    });
  }

  private toWrite(unit: UnitOfWork, heads: Heads, answer?: StoredAnswer): Write {
    const now = this.clock.now();
    const last = new Map<string, Pick<StreamHead, 'streamType' | 'version' | 'recordedAt'> | undefined>(
      heads,
    );
    const events = unit.events.map(
      ({ streamId, streamType, event, byAggregate, commandId, metadata }): NewEvent => {
        const before = last.get(streamId);
        const actualType = before?.streamType ?? unit.aggregates.get(streamId)?.streamType ?? streamType;
        if (actualType !== streamType) throw new WrongAggregateTypeError(streamId, streamType, actualType);
        if (!byAggregate) assertNoAggregate(streamType);
        // Within a stream time never runs backwards, whatever the clocks of different nodes say.
        const recordedAt = before && before.recordedAt > now ? before.recordedAt : now;
        const version = (before?.version ?? 0) + 1;
        const stored = {
          id: uuid(),
          type: event.type,
          schemaVersion: event.schemaVersion,
          data: event.data,
          encoding: event.encoding,
          streamId,
          streamType,
          version,
          recordedAt,
          commandId,
          metadata,
        };
        last.set(streamId, stored);
        return stored;
      },
    );
    return {
      events,
      answer,
      erasures: unit.erasures,
      // Set later. A copy that adds a field is many times slower than one that replaces it.
      sql: undefined,
      expected: [...heads].map(([streamId, head]) => ({ streamId, eventId: head?.eventId ?? null })),
      commands: unit.commands.map(({ id, name, data, encoding, metadata }) => ({
        id,
        name,
        data,
        encoding,
        metadata,
        recordedAt: now,
      })),
      uniqueKeys: [...unit.aggregates].flatMap(([streamId, held]) => {
        const keys = held.changedKeys();
        return keys ? { streamId, keys } : [];
      }),
    };
  }
}

function assertNoAggregate(streamType: string): void {
  const owner = aggregateTypeNamed(streamType);
  if (!owner) return;
  throw new UsageError(
    'append-to-aggregate',
    `Streams of type ${streamType} belong to ${owner.type.name}. Load it and apply the event, so that its rules hold.`,
  );
}

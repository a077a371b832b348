import { Injectable } from '@nestjs/common';
import { aggregateTypeNamed } from '../aggregates/aggregate.decorator.js';
import { describeReplayFailure } from '../aggregates/describe-replay-failure.js';
import { TimeTravel } from '../aggregates/time-travel.js';
import { AnnalsError } from '../annals-error.js';
import { EventCodec } from '../events/event-codec.js';
import { EventStore } from '../store/event-store.js';
import { fingerprintOf } from './fingerprint.js';
import { SnapshotReader } from './snapshot-reader.js';
import { SnapshotTable } from './snapshot-table.js';
import { differences } from './state-codec.js';
import type { StoredSnapshot } from './stored-snapshot.js';

export interface CheckedSnapshot {
  readonly streamId: string;
  readonly version: number;
  /** Names fields, never their values. */
  readonly problem?: string;
}

/** Compares the stored snapshots with a replay of their streams. */
@Injectable()
export class SnapshotCheck {
  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
    private readonly table: SnapshotTable,
    private readonly reader: SnapshotReader,
    private readonly past: TimeTravel,
  ) {}

  /** A snapshot of other code, or of an erased subject, is never loaded, and so is no problem. */
  async *all(): AsyncGenerator<CheckedSnapshot> {
    for await (const snapshot of this.table.all()) {
      yield {
        streamId: snapshot.streamId,
        version: snapshot.version,
        problem: await this.problemOf(snapshot),
      };
    }
  }

  private async problemOf(snapshot: StoredSnapshot): Promise<string | undefined> {
    const { streamId, version } = snapshot;
    const opened = await this.reader.open(snapshot);
    if (opened === 'damaged') return 'The snapshot is damaged.';
    const [[event]] = await this.store.load([{ streamId, afterVersion: version - 1 }], 1);
    if (event?.id !== snapshot.eventId)
      return 'The event that the snapshot was taken at is not in its stream.';
    const aggregateType = aggregateTypeNamed(event.streamType);
    if (opened === 'erased' || !aggregateType || fingerprintOf(aggregateType) !== snapshot.fingerprint)
      return undefined;

    const restored = new aggregateType.type(streamId);
    if (!this.reader.restore(restored, opened.text)) return 'The state of the snapshot cannot be decoded.';
    try {
      const fields = differences(restored, await this.past.load(aggregateType.type, streamId, { version }));
      return fields.length > 0 ? `The snapshot differs from replay in ${fields.join(', ')}.` : undefined;
    } catch (error) {
      if (error instanceof AnnalsError && error.kind === 'unavailable') throw error;
      const reason = await describeReplayFailure(error, streamId, this.store, this.codec);
      return `The stream cannot be replayed to compare it with its snapshot: ${reason}`;
    }
  }
}

import { Injectable } from '@nestjs/common';
import type { AggregateType } from '../aggregates/aggregate.decorator.js';
import { trackingOf } from '../aggregates/event-sourced-aggregate.js';
import { replayRows } from '../aggregates/replay-rows.js';
import { pagesOf } from '../aggregates/stream-pages.js';
import { EventCodec } from '../events/event-codec.js';
import { marksOf } from '../serialization/field-marks.js';
import { copyJson } from '../serialization/payload.js';
import { EventStore } from '../store/event-store.js';
import { fingerprintOf } from './fingerprint.js';
import { SnapshotKeys } from './snapshot-keys.js';
import { SnapshotReader } from './snapshot-reader.js';
import { SnapshotTable } from './snapshot-table.js';
import { StateCodec } from './state-codec.js';
import { UnfitStateError } from './state-encoder.js';
import { checksumOf, encrypt, type StoredSnapshot } from './stored-snapshot.js';

/** Computes a snapshot from the store alone, so that nothing a command did to its instance can get into it. */
@Injectable()
export class SnapshotBuilder {
  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
    private readonly table: SnapshotTable,
    private readonly reader: SnapshotReader,
    private readonly states: StateCodec,
    private readonly keys: SnapshotKeys,
  ) {}

  /** Undefined if there is nothing new to store. */
  async build(aggregateType: AggregateType, streamId: string): Promise<StoredSnapshot | undefined> {
    const fingerprint = fingerprintOf(aggregateType);
    const twins = [new aggregateType.type(streamId), new aggregateType.type(streamId)];
    const [{ snapshot, rows }] = await this.table.starts([{ streamId, fingerprint }], 1);
    if (rows[0]?.streamType !== aggregateType.name) return undefined;
    const opened = snapshot && (await this.reader.open(snapshot));
    const resumed =
      typeof opened === 'object' && twins.every((twin) => this.reader.restore(twin, opened.text));
    const keys = resumed ? opened.keys : new Map<string, Buffer>();

    let confidential = false;
    const [latest] = await this.store.heads([streamId]);
    for await (const page of pagesOf(this.store, streamId, resumed ? rows[0].version : 0, latest?.version)) {
      // Keys come before decoding. One that is erased in between still locks the snapshot, for good.
      for (const [id, key] of await this.keys.behind(page)) keys.set(id, key);
      const copy = page.map((row) => ({ ...row, data: copyJson(row.data) }));
      for (const [index, twin] of twins.entries()) {
        const events = await replayRows(twin, index === 0 ? copy : page, this.codec);
        confidential ||= events.some(isConfidential);
      }
    }

    const { head } = trackingOf(twins[0]);
    if (!head) return undefined;
    if (confidential && keys.size === 0)
      throw new UnfitStateError('its events have personal or secret fields that were stored without a key');
    const state = encrypt(this.states.encode(twins[0], twins[1]), [...keys.values()]);
    const { version, eventId } = head;
    const fields = { streamId, fingerprint, version, eventId, keyIds: [...keys.keys()], state };
    return { ...fields, checksum: checksumOf(fields) };
  }
}

function isConfidential(event: object): boolean {
  return marksOf(event.constructor).some(({ field }) => (Reflect.get(event, field) ?? null) !== null);
}

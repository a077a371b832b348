import { Injectable } from '@nestjs/common';
import type { EventSourcedAggregate } from '../aggregates/event-sourced-aggregate.js';
import { SnapshotKeys } from './snapshot-keys.js';
import { StateCodec } from './state-codec.js';
import { checksumOf, decrypt, type StoredSnapshot } from './stored-snapshot.js';

/** Puts a snapshot's state into new aggregates, if it passes every check. */
@Injectable()
export class SnapshotReader {
  constructor(
    private readonly states: StateCodec,
    private readonly keys: SnapshotKeys,
  ) {}

  /** Gives the state as text and the keys that opened it, or the reason why it cannot be read. */
  async open(
    snapshot: StoredSnapshot,
  ): Promise<{ text: string; keys: Map<string, Buffer> } | 'damaged' | 'erased'> {
    if (checksumOf(snapshot) !== snapshot.checksum) return 'damaged';
    const keys = await this.keys.living(snapshot.keyIds);
    if (keys.size < snapshot.keyIds.length) return 'erased';
    try {
      return { text: decrypt(snapshot.state, [...keys.values()]), keys };
    } catch {
      return 'damaged';
    }
  }

  /** False, with the aggregate unchanged, if the text cannot be decoded: a value type may be gone. */
  restore(aggregate: EventSourcedAggregate, text: string): boolean {
    try {
      this.states.restore(aggregate, text);
      return true;
    } catch {
      return false;
    }
  }
}

import { Injectable } from '@nestjs/common';
import { ErasureGuard } from '../privacy/erasure-guard.js';
import { keyIdsOf } from '../privacy/field-cipher.js';
import { SubjectKeys } from '../privacy/subject-keys.js';
import type { StreamEvent } from '../store/stored-records.js';
import { SnapshotTable } from './snapshot-table.js';

/** Binds snapshots to the subjects whose data went into them. */
@Injectable()
export class SnapshotKeys {
  constructor(
    private readonly keys: SubjectKeys,
    table: SnapshotTable,
    guard: ErasureGuard,
  ) {
    // Only tidiness: without their keys these snapshots, and any that is being written, cannot be read.
    guard.onErase(({ streamIds }, transaction) => transaction && table.remove(streamIds, transaction));
  }

  /** The keys of these rows that have not been erased. */
  behind(rows: readonly StreamEvent[]): Promise<Map<string, Buffer>> {
    return this.living(rows.flatMap(keyIdsOf));
  }

  /** In the order of the ids. */
  async living(ids: readonly string[]): Promise<Map<string, Buffer>> {
    const living = new Map<string, Buffer>();
    if (ids.length === 0) return living;
    const keys = await this.keys.read(ids);
    for (const id of ids) {
      const key = keys.get(id);
      if (key) living.set(id, key);
    }
    return living;
  }
}

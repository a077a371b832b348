import { Injectable } from '@nestjs/common';
import type { Transaction } from '../database/transaction.js';
import { SnapshotCheck } from '../snapshots/snapshot-check.js';
import type { Check, Mismatch } from './check.js';

/** Every snapshot is whole, and equals a replay up to its version. */
@Injectable()
export class SnapshotsCheck implements Check {
  readonly name = 'snapshots';

  constructor(private readonly snapshots: SnapshotCheck) {}

  async *run(_view: Transaction, signal?: AbortSignal): AsyncGenerator<Mismatch> {
    for await (const { streamId, version, problem } of this.snapshots.all()) {
      signal?.throwIfAborted();
      if (problem) yield { streamId, message: `At version ${version}: ${problem}` };
    }
  }
}

import { Injectable } from '@nestjs/common';
import { aggregateTypeNamed } from '../aggregates/aggregate.decorator.js';
import { replayRows } from '../aggregates/replay-rows.js';
import { claimsOf, toUniqueKey } from '../aggregates/unique-keys.js';
import { lockOnSpace, LockSpace, takeLocks } from '../database/locks.js';
import type { Statement } from '../database/statement.js';
import type { Transaction } from '../database/transaction.js';
import { EventCodec } from '../events/event-codec.js';
import { EventStore, type Write } from '../store/event-store.js';
import type { UnitOfWork } from '../unit-of-work/unit-of-work.js';
import { ErasureGuard } from './erasure-guard.js';
import { blankPersonalColumns } from './personal-columns.js';
import { SubjectKeys } from './subject-keys.js';

const PAGE = 5000;
/** Held already, unless the handler rolled back a savepoint that it was taken under. */
const BARRIER = takeLocks([lockOnSpace(LockSpace.erasure)]);
const RAISE_COUNT = { text: 'UPDATE annals.erasures SET count = count + 1' };

/** Commits a unit of work that erases. The erasure comes last, so that it covers what the unit itself wrote. */
@Injectable()
export class Eraser {
  constructor(
    private readonly store: EventStore,
    private readonly keys: SubjectKeys,
    private readonly codec: EventCodec,
    private readonly guard: ErasureGuard,
  ) {}

  /** The unit's transaction, if it has one, must already hold off the other writers. */
  async write(write: Write, unit: UnitOfWork): Promise<number[]> {
    const { transaction } = unit;
    let positions: number[];
    if (transaction && write.sql) {
      const commit = async (statements: readonly Statement[] = []): ReturnType<Transaction['commit']> => {
        const [, ...results] = await transaction.send([BARRIER, ...statements]);
        await this.erase([...unit.erasing], write, transaction);
        await transaction.commit([RAISE_COUNT]);
        return results;
      };
      positions = await this.store.write({ ...write, sql: { ...write.sql, transaction: { commit } } });
    } else {
      positions = await this.store.write(write);
      await this.erase([...unit.erasing], write);
    }
    this.guard.notice(unit.erasures + 1);
    return positions;
  }

  private async erase(
    subjects: string[],
    { answer, subjectKeys }: Write,
    transaction?: Transaction,
  ): Promise<void> {
    const streamIds = [...new Set([...subjects, ...(await this.keys.table.destroy(subjects))])];
    const keptHashes: string[] = [];
    for (const streamId of streamIds) keptHashes.push(...(await this.uniqueKeysLeft(streamId)));
    // The erasing command's own answer stays if it tells nothing, so that a repeat succeeds.
    const harmless = answer && !subjectKeys && Object.keys(answer.data).length === 0;
    await this.keys.table.forget(streamIds, keptHashes, harmless ? answer.key : undefined);
    if (transaction) await blankPersonalColumns(transaction, subjects);
    for (const hook of this.guard.hooks) await hook({ subjects, streamIds }, transaction);
  }

  /** Replays the stream without the erased values, past every cache and snapshot. */
  private async uniqueKeysLeft(streamId: string): Promise<string[]> {
    const [head] = await this.store.heads([streamId]);
    const type = head && aggregateTypeNamed(head.streamType)?.type;
    // Where this process has no class for the stream, any of its keys could be a hash of erased data.
    if (!type) return [];
    const aggregate = new type(streamId);
    for (let afterVersion = 0; afterVersion < head.version; afterVersion += PAGE) {
      const [rows] = await this.store.load([{ streamId, afterVersion }], PAGE);
      await replayRows(aggregate, rows, this.codec);
    }
    return claimsOf(aggregate).map((claim) => toUniqueKey(claim).hash);
  }
}

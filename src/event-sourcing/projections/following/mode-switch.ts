import { Injectable, Optional } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../../database/database.js';
import { takeLocks } from '../../database/locks.js';
import { prepared } from '../../database/statement.js';
import type { Transaction } from '../../database/transaction.js';
import { NO_ERASURE } from '../../privacy/erasure-barrier.js';
import { EventStore } from '../../store/event-store.js';
import { ProjectionCatalog } from '../projection-catalog.js';
import type { Projector } from '../projector.js';
import { LastEvents } from '../replay/last-events.js';
import { ProjectionReplay } from '../replay/projection-replay.js';
import { COPY_WRITE } from '../replay/replay-options.js';
import { lockCopy, NEW_EPOCH, readCopies, saveCopy } from '../state/copy-records.js';
import {
  BRIEFLY,
  inShortAttempts,
  raiseBarrier,
  waitForLocks,
  type Patience,
} from '../state/writer-barrier.js';

const RELEASE_PATIENCE = { timeoutMs: 30_000 };

export const CONTEST = `UPDATE annals.projections SET contested_until = clock_timestamp() + '3s' WHERE name = $1`;
export const FOLLOW = `UPDATE annals.projections SET followed_until = clock_timestamp() + '2s' WHERE name = $1`;

/** Whether this code can write a live copy in the transactions of its commands. */
export function writesInline(
  projector: Projector | undefined,
  live: { version: number },
): projector is Projector {
  return projector?.version === live.version && !projector.options.background;
}

/** Moves a live copy between inline and following, under a barrier on the writers of its events. */
@Injectable()
export class ModeSwitch {
  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly store: EventStore,
    private readonly replay: ProjectionReplay,
    private readonly lastEvents: LastEvents,
    @Optional() private readonly database: Database,
  ) {}

  /** Lets this node store events of a copy that it cannot write. In a caller's transaction, the barrier lasts as long. */
  async toFollowing(name: string, manager?: EntityManager): Promise<void> {
    if (!manager) {
      return inShortAttempts(name, RELEASE_PATIENCE, () =>
        this.database.transaction((transaction) => this.release(transaction, name, true)),
      );
    }
    const transaction = await this.database.join(manager);
    try {
      await this.release(transaction, name, false);
      await transaction.commit();
    } finally {
      await transaction.rollback();
    }
  }

  /** Applies the settled events that the live copy lacks, if it is following and of this code's version. */
  async catchUp(projector: Projector, signal?: AbortSignal, atLeast = 0): Promise<void> {
    const { live } = await readCopies(this.database, projector.name);
    if (live?.version !== projector.version || !live.checkpoints) return;
    const { settled } = await this.store.frontier();
    await this.replay.advance(projector, live, Math.max(settled, atLeast), { signal });
  }

  toInline(projector: Projector, patience: Patience): Promise<void> {
    const catchUp = (atLeast: number): Promise<void> => this.catchUp(projector, patience.signal, atLeast);
    return inShortAttempts(projector.name, patience, () =>
      this.lastEvents.withLevel(projector, catchUp, async (transaction, level) => {
        await transaction.send([waitForLocks('1s'), ...COPY_WRITE]);
        const live = await lockCopy(transaction, projector.name, 'live');
        if (!live?.checkpoints || live.version !== projector.version) return;
        await level(live);
        await transaction.send([saveCopy({ ...live, checkpoints: null }), NEW_EPOCH]);
      }),
    );
  }

  private async release(transaction: Transaction, name: string, briefly: boolean): Promise<void> {
    await transaction.send([takeLocks([NO_ERASURE])]);
    const live = await lockCopy(transaction, name, 'live');
    if (
      !live ||
      live.checkpoints ||
      live.stage === 'displaced' ||
      writesInline(this.catalog.named(name), live)
    )
      return;
    if (briefly) await transaction.send([BRIEFLY]);
    const head = await raiseBarrier(transaction, live.types);
    // The nodes that wrote it until now get a moment to take up following.
    const marks = [prepared(CONTEST, name), prepared(FOLLOW, name)];
    await transaction.send([saveCopy({ ...live, checkpoints: [head] }), ...marks, NEW_EPOCH]);
  }
}

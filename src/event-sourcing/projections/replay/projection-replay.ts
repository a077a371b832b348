import { Injectable, Optional } from '@nestjs/common';
import { isTransient } from '../../database/database-error.js';
import { Database } from '../../database/database.js';
import type { Transaction } from '../../database/transaction.js';
import { EventCodec } from '../../events/event-codec.js';
import { EventStore } from '../../store/event-store.js';
import { ProjectionsChangedError } from '../../store/postgres/write-guards.js';
import type { StoredEvent } from '../../store/stored-records.js';
import type { Projector } from '../projector.js';
import { lockCopy, saveCheckpoint } from '../state/copy-records.js';
import { checkpointOf, projectorIn, type Copy } from '../state/copy.js';
import { applyEvents } from './apply-events.js';
import { eventPages, intoLanes, type EventPage, type Stretch } from './event-pages.js';
import { FoldAhead } from './fold-ahead.js';
import { wholeEvents } from './page-readers.js';
import { COPY_WRITE, DEFAULT_BATCH_SIZE, type ReplayOptions } from './replay-options.js';

const TRANSIENT_RETRIES = 3;
/** Over fewer positions, an attempt with bare events would cost more than it can save. */
const LONG_STRETCH = 1000;

/** Applies stretches of the log to the tables of a projection. */
@Injectable()
export class ProjectionReplay {
  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
    private readonly foldAhead: FoldAhead,
    @Optional() private readonly database: Database,
  ) {}

  /** Moves a copy's checkpoints forward, in a transaction for each batch and lane. */
  async advance(
    projector: Projector,
    copy: Copy,
    through: number,
    options: ReplayOptions = {},
  ): Promise<void> {
    const { checkpoints, types } = copy;
    if (!checkpoints) return;
    const target = projectorIn(copy.slot, projector);
    const level = Math.max(...checkpoints);
    await this.inTransactions(target, copy, { types, after: checkpointOf(copy), through: level }, options);
    let after = level;
    if (through - after > LONG_STRETCH)
      after = await this.foldAhead.runBare(target, copy, { types, after, through }, options);
    while (after < through) {
      const { written, tried } = await this.foldAhead.run(target, copy, { types, after, through }, options);
      await this.inTransactions(target, copy, { types, after: written, through: tried }, options);
      after = tried;
    }
  }

  /** Applies a stretch in the caller's transaction, and leaves the checkpoint to the caller. */
  applyStretch(
    transaction: Transaction,
    target: Projector,
    stretch: Stretch,
    options: ReplayOptions = {},
  ): Promise<void> {
    return this.database.within(transaction, () =>
      this.eachPage(stretch, options, ({ rows }) => this.applyRows(transaction, target, rows)),
    );
  }

  /** Each page is decrypted and applied within its transaction, so handlers can read, and no erasure comes between. */
  private inTransactions(
    target: Projector,
    copy: Copy,
    stretch: Stretch,
    options: ReplayOptions,
  ): Promise<void> {
    return this.eachPage(stretch, options, async (page) => {
      const lanes = intoLanes(page, copy.checkpoints?.length ?? 1).map((part, lane) =>
        this.commitLane(target, copy, lane, part, options),
      );
      for (const lane of await Promise.allSettled(lanes)) if (lane.status === 'rejected') throw lane.reason;
    });
  }

  private async eachPage(
    stretch: Stretch,
    options: ReplayOptions,
    work: (page: EventPage) => Promise<void>,
  ): Promise<void> {
    for await (const page of eventPages(
      this.database,
      wholeEvents,
      stretch,
      options.batchSize ?? DEFAULT_BATCH_SIZE,
    )) {
      options.signal?.throwIfAborted();
      await work(page);
      options.onBatch?.(page.rows.length, page.through);
    }
  }

  private async commitLane(
    target: Projector,
    copy: Copy,
    lane: number,
    page: EventPage,
    { fence = [] }: ReplayOptions,
  ): Promise<void> {
    const lanes = copy.checkpoints?.length ?? 1;
    for (let attempt = 0, { rows } = page; ; attempt++) {
      const transaction = await this.database.begin();
      try {
        await transaction.send([...COPY_WRITE, ...fence]);
        const { id, checkpoints } = (await lockCopy(transaction, copy.name, copy.slot, lanes > 1)) ?? {};
        if (id !== copy.id || checkpoints?.length !== lanes) throw new ProjectionsChangedError();
        const after = checkpoints[lane];
        if (after >= page.through) return;
        await this.database.within(transaction, async () => {
          // Decoding takes a row's data over, so a second attempt needs the rows anew.
          if (attempt > 0) rows = await this.readAgain(rows, copy.types);
          await this.applyRows(
            transaction,
            target,
            rows.filter(({ position }) => position > after),
          );
        });
        await transaction.commit([saveCheckpoint(copy, page.through, lane)]);
        return;
      } catch (error) {
        if (!isTransient(error) || attempt === TRANSIENT_RETRIES) throw error;
      } finally {
        await transaction.rollback();
      }
    }
  }

  private async readAgain(rows: StoredEvent[], types: readonly string[]): Promise<StoredEvent[]> {
    if (rows.length === 0) return rows;
    const wanted = new Set(rows.map(({ position }) => position));
    const [afterPosition, beforePosition] = [rows[0].position - 1, rows[rows.length - 1].position + 1];
    const all = await this.store.read({
      types,
      afterPosition,
      beforePosition,
      limit: beforePosition - afterPosition,
    });
    return all.filter(({ position }) => wanted.has(position));
  }

  private async applyRows(transaction: Transaction, target: Projector, rows: StoredEvent[]): Promise<void> {
    await applyEvents(transaction, target, await this.codec.decode(rows, [...target.types]));
  }
}

import { Injectable, Optional } from '@nestjs/common';
import { isTransient } from '../../database/database-error.js';
import { Database } from '../../database/database.js';
import { lockOn, takeLocks } from '../../database/locks.js';
import { prepared, type Statement } from '../../database/statement.js';
import type { Transaction } from '../../database/transaction.js';
import { EventCodec } from '../../events/event-codec.js';
import { NO_ERASURE } from '../../privacy/erasure-barrier.js';
import { EventStore } from '../../store/event-store.js';
import { ProjectionsChangedError } from '../../store/postgres/write-guards.js';
import type { StoredEvent } from '../../store/stored-records.js';
import type { Projector } from '../projector.js';
import { lockCopy, saveCheckpoint } from '../state/copy-records.js';
import { checkpointOf, projectorIn, type Copy } from '../state/copy.js';
import { applyEvents } from './apply-events.js';
import { eventPages, type EventPage, type Stretch } from './event-pages.js';

const DEFAULT_BATCH_SIZE = 5000;
const TRANSIENT_RETRIES = 3;

/**
 * Starts each transaction that writes a copy. Events are decrypted after it, so no erasure comes between
 * that and the commit. A process that freezes in such a transaction loses it.
 */
export const COPY_WRITE: Statement[] = [
  takeLocks([NO_ERASURE]),
  prepared(`SELECT set_config('idle_in_transaction_session_timeout', '30s', true)`),
];

/** How a replay is sized, watched and stopped. */
export interface ReplayOptions {
  readonly batchSize?: number;
  readonly signal?: AbortSignal;
  /** After each batch, with the number of its stored events and the position reached. */
  readonly onBatch?: (events: number, position: number) => void;
  /** Sent before each batch. It fails once the caller has lost the right to write. */
  readonly fence?: readonly Statement[];
}

/** Applies stretches of the log to the tables of a projection. */
@Injectable()
export class ProjectionReplay {
  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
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
    const stretch = { types, after: checkpointOf(copy), through: Math.max(through, ...checkpoints) };
    await this.eachPage(stretch, options, async (page) => {
      const lanes = split(page, checkpoints.length).map((part, lane) =>
        this.commitLane(target, copy, lane, part, options),
      );
      for (const lane of await Promise.allSettled(lanes)) if (lane.status === 'rejected') throw lane.reason;
    });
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

  private async eachPage(
    stretch: Stretch,
    options: ReplayOptions,
    work: (page: EventPage) => Promise<void>,
  ): Promise<void> {
    for await (const page of eventPages(this.store, stretch, options.batchSize ?? DEFAULT_BATCH_SIZE)) {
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

/** The hash is that of the locks, which is part of the stored format, so a resumed replay splits alike. */
function split(page: EventPage, lanes: number): EventPage[] {
  if (lanes === 1) return [page];
  const parts = Array.from({ length: lanes }, (): EventPage => ({ rows: [], through: page.through }));
  for (const row of page.rows) parts[lockOn(0, row.streamId).key % lanes].rows.push(row);
  return parts;
}

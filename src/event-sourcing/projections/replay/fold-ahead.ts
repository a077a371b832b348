import { Injectable, Optional } from '@nestjs/common';
import { Database } from '../../database/database.js';
import { EventCodec } from '../../events/event-codec.js';
import { checkErasures } from '../../privacy/erasure-barrier.js';
import { ErasureGuard } from '../../privacy/erasure-guard.js';
import { isEncrypted } from '../../privacy/field-cipher.js';
import type { BareEvent } from '../../store/postgres/read-rows.js';
import { ProjectionsChangedError } from '../../store/postgres/write-guards.js';
import type { Projector } from '../projector.js';
import { rowStatements } from '../row-statements.js';
import { lockCopy, saveCheckpoint } from '../state/copy-records.js';
import type { Copy } from '../state/copy.js';
import { BY_INDEX } from './apply-events.js';
import { BareEnvelopes } from './bare-envelopes.js';
import { eventPages, intoLanes, type Stretch } from './event-pages.js';
import { FoldingSink } from './folding-sink.js';
import { bareEvents, wholeEvents, type PageReader } from './page-readers.js';
import { COPY_WRITE, DEFAULT_BATCH_SIZE, type ReplayOptions } from './replay-options.js';

/** These bound a batch's memory, the wait of an erasure, and the work that a kill loses. */
const MAX_CHANGES = 20_000;
const MAX_BYTES = 16 * 1024 * 1024;
const MAX_MS = 1000;
const LARGE_BATCH = 10_000;

interface Batch {
  readonly after: number;
  through: number;
  events: number;
  bytes: number;
  /** The count of erasures before anything was decrypted, if anything was. */
  erasures?: number;
  readonly started: number;
  readonly sinks: FoldingSink[];
}

/** How far it got. What lies between the two positions has to be done in transactions. */
export interface Reach {
  readonly written: number;
  readonly tried: number;
}

/**
 * The quick way to replay: it folds many pages while it holds no connection, and writes each batch while it
 * folds the next. At whatever is out of the ordinary it stops, and leaves that to the way that can explain it.
 */
@Injectable()
export class FoldAhead {
  constructor(
    private readonly codec: EventCodec,
    private readonly erasures: ErasureGuard,
    @Optional() private readonly database: Database,
  ) {}

  /** Each lane of the copy must stand at the start of the stretch. */
  run(target: Projector, copy: Copy, stretch: Stretch, options: ReplayOptions): Promise<Reach> {
    return this.foldAll(wholeEvents, copy, stretch, options, async (rows, sink, batch) => {
      if (rows.some(isEncrypted)) batch.erasures ??= await this.erasures.refresh();
      for (const event of await this.codec.decode(rows, [...target.types])) {
        const pending = target.project(event, sink);
        if (pending) await pending;
        if (sink.wantedRows) throw new Error('A handler has caught the failure of its find.');
      }
    });
  }

  /** Goes as far as bare events will do for the handlers and the codec. Gives the position that is written. */
  async runBare(
    target: Projector,
    copy: Copy,
    stretch: Stretch,
    options: ReplayOptions,
    located = copy.checkpoints?.length !== 1,
  ): Promise<number> {
    const envelopes = new BareEnvelopes(located);
    const { written } = await this.foldAll(
      bareEvents(located),
      copy,
      stretch,
      options,
      async (rows, sink) => {
        for (const row of rows) {
          const data = isEncrypted(row) ? undefined : this.codec.asStored(row);
          const pending = data && target.project(envelopes.of(row, data), sink, data);
          if (pending) await pending;
          if (!data || envelopes.fellShort || sink.wantedRows) throw new Error('This takes the whole event.');
        }
      },
    );
    return envelopes.missedPlace
      ? this.runBare(target, copy, { ...stretch, after: written }, options, true)
      : written;
  }

  private async foldAll<Row extends BareEvent>(
    reader: PageReader<Row>,
    copy: Copy,
    stretch: Stretch,
    options: ReplayOptions,
    fold: (rows: Row[], sink: FoldingSink, batch: Batch) => Promise<void>,
  ): Promise<Reach> {
    const { batchSize = DEFAULT_BATCH_SIZE, signal } = options;
    const begin = (after: number): Batch => {
      const sinks = (copy.checkpoints ?? []).map(() => new FoldingSink());
      return { after, through: after, events: 0, bytes: 0, started: performance.now(), sinks };
    };
    let [batch, written, writing] = [begin(stretch.after), stretch.after, Promise.resolve()];
    try {
      for await (const page of eventPages(this.database, reader, stretch, batchSize)) {
        signal?.throwIfAborted();
        batch.through = page.through;
        batch.events += page.rows.length;
        batch.bytes += page.bytes;
        for (const [lane, { rows }] of intoLanes(page, batch.sinks.length).entries())
          await fold(rows, batch.sinks[lane], batch);
        if (!endsNear(batch, stretch.through) && !isFull(batch, batchSize - page.rows.length)) continue;
        await writing;
        signal?.throwIfAborted();
        const full = batch;
        writing = this.write(copy, full, options).then(() => {
          written = full.through;
          options.onBatch?.(full.events, written);
        });
        writing.catch(() => undefined);
        batch = begin(full.through);
      }
      await writing;
    } catch {
      await writing.catch(() => undefined);
      signal?.throwIfAborted();
    }
    const reads = batch.sinks.some(({ wantedRows }) => wantedRows);
    return { written, tried: reads || batch.through === written ? stretch.through : batch.through };
  }

  private async write(
    copy: Copy,
    { after, through, erasures, sinks }: Batch,
    { fence = [] }: ReplayOptions,
  ): Promise<void> {
    const guard = erasures === undefined ? [] : [checkErasures([erasures])];
    const lanes = sinks.map(async (sink, lane) => {
      const statements = rowStatements(sink.seal());
      const transaction = await this.database.begin();
      try {
        await transaction.send([...COPY_WRITE, ...fence, ...guard, BY_INDEX]);
        const { id, checkpoints } =
          (await lockCopy(transaction, copy.name, copy.slot, sinks.length > 1)) ?? {};
        if (id !== copy.id || checkpoints?.length !== sinks.length || checkpoints[lane] !== after)
          throw new ProjectionsChangedError();
        await transaction.commit([...statements, saveCheckpoint(copy, through, lane)]);
      } finally {
        await transaction.rollback();
      }
    });
    for (const lane of await Promise.allSettled(lanes)) if (lane.status === 'rejected') throw lane.reason;
  }
}

/** Nothing is left to fold during the last write, so a large batch ends a little before the stretch does. */
function endsNear({ after, through, events }: Batch, end: number): boolean {
  return end - through <= (events > LARGE_BATCH ? (through - after) / 4 : 0);
}

function isFull({ events, bytes, sinks, started }: Batch, maxEvents: number): boolean {
  const changes = sinks.reduce((sum, { size }) => sum + size, 0);
  return (
    events > maxEvents ||
    changes >= MAX_CHANGES ||
    bytes >= MAX_BYTES ||
    performance.now() - started >= MAX_MS
  );
}

import { Injectable } from '@nestjs/common';
import { AnnalsError } from '../annals-error.js';
import { DatabaseError } from '../database/database-error.js';
import type { Transaction } from '../database/transaction.js';
import { EventCodec } from '../events/event-codec.js';
import { EventStore } from '../store/event-store.js';
import type { Projector } from './projector.js';
import type { RowChange, RowSelection, RowSink } from './row-change.js';
import { rowStatements, selectRows } from './row-statements.js';

const PAGE = 1000;

/** How a replay is watched and stopped. */
export interface ReplayOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (projection: string, events: number) => void;
}

/** Fills a projection's empty tables from the history, a page at a time. */
@Injectable()
export class ProjectionReplay {
  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
  ) {}

  /** The caller keeps writers out, and runs this within the transaction. */
  async run(transaction: Transaction, projector: Projector, options: ReplayOptions): Promise<void> {
    const types = projector.storedTypes;
    const sink = new ReplaySink(transaction);
    for (let afterPosition = 0, done = 0; ;) {
      options.signal?.throwIfAborted();
      const rows = await this.store.read({ types, afterPosition, limit: PAGE });
      if (rows.length === 0) return;
      for (const event of await this.codec.decode(rows)) await projector.project(event, sink);
      afterPosition = rows[rows.length - 1].position;
      await sink.flush().catch((cause: unknown) => {
        if (!(cause instanceof DatabaseError) || cause.kind === 'unavailable') throw cause;
        const where = `between positions ${rows[0].position} and ${afterPosition}`;
        const message = `The projection ${projector.name} failed ${where}: ${cause.message}`;
        throw new AnnalsError('internal', 'projection-failed', message, { cause });
      });
      done += rows.length;
      options.onProgress?.(projector.name, done);
    }
  }
}

class ReplaySink implements RowSink {
  private readonly changes: RowChange[] = [];
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly transaction: Transaction) {}

  add(change: RowChange): void {
    this.changes.push(change);
  }

  async find(selection: RowSelection): Promise<object[]> {
    const found = this.flush().then(() =>
      this.transaction.query<Record<string, unknown>>(...selectRows(selection)),
    );
    this.last = found;
    return (await found).map((row) => selection.table.toEntity(row));
  }

  flush(): Promise<unknown> {
    const statements = rowStatements(this.changes.splice(0));
    return (this.last = this.last.then(() =>
      statements.length > 0 ? this.transaction.send(statements) : [],
    ));
  }
}

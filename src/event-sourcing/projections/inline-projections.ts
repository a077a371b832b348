import { Injectable, Optional } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../database/database.js';
import { planLocks, takeLocks } from '../database/locks.js';
import type { Transaction } from '../database/transaction.js';
import { describe, EventCodec } from '../events/event-codec.js';
import type { Write } from '../store/event-store.js';
import type { SqlWork } from '../store/postgres/sql-work.js';
import { checksOf, explain, locksOf } from '../store/postgres/write-guards.js';
import type { UnitOfWork } from '../unit-of-work/unit-of-work.js';
import { InlineSink } from './inline-sink.js';
import { ProjectionCatalog } from './projection-catalog.js';

/** Runs the projections that are written in the transaction of each command. */
@Injectable()
export class InlineProjections {
  private epoch?: number;

  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly codec: EventCodec,
    @Optional() private readonly database?: Database,
  ) {}

  /** Reads the state of the projections, on the caller's connection if there is one. */
  async refresh(manager?: EntityManager): Promise<void> {
    const text = 'SELECT epoch FROM annals.projection_epoch';
    const rows = await (manager
      ? manager.query<{ epoch: number }[]>(text)
      : this.database?.query<{ epoch: number }>(text));
    this.epoch = rows?.[0].epoch;
  }

  /** The row changes for a write, and the epoch that they are right for. */
  async apply(write: Write, unit: UnitOfWork): Promise<Pick<SqlWork, 'epoch' | 'rows'>> {
    if (write.events.length === 0) return { rows: [] };
    const { epoch } = this;
    const sink = new InlineSink(() => guarded(unit, { ...write, sql: { epoch, rows: [], statements: [] } }));
    const rows = await sink.gather(async () => {
      for (const event of write.events) {
        for (const projector of this.catalog.all) {
          if (projector.types.has(event.type))
            await projector.project(describe(event, this.codec.revive(event)), sink);
        }
      }
    });
    return { epoch, rows };
  }
}

/** The unit's transaction, with the locks that come before those on rows, and the write known to be current. */
async function guarded(unit: UnitOfWork, write: Write): Promise<Transaction> {
  const transaction = await unit.open();
  await transaction
    .send([takeLocks(planLocks(locksOf(write))), ...checksOf([write])])
    .catch((error: unknown) => {
      throw explain(error);
    });
  return transaction;
}

import { Injectable, Optional } from '@nestjs/common';
import { v4 as uuid } from 'uuid';
import { UNHURRIED } from '../database/consistent-view.js';
import { Database } from '../database/database.js';
import type { Transaction } from '../database/transaction.js';
import { ProjectionCatalog } from '../projections/projection-catalog.js';
import { isRetryable, type Projector } from '../projections/projector.js';
import { ProjectionReplay } from '../projections/replay/projection-replay.js';
import { readCopies } from '../projections/state/copy-records.js';
import { checkpointOf, projectorIn, type Copy } from '../projections/state/copy.js';
import { createTables } from '../projections/tables/create-tables.js';
import type { Finding } from './check.js';
import { differingRows, holdAsSeen } from './differing-rows.js';

const AT_ONE_MOMENT = { text: 'SET TRANSACTION ISOLATION LEVEL REPEATABLE READ' };
const HEAD = { text: 'SELECT coalesce(max(position), 0) FROM annals.events' };
const ATTEMPTS = 3;

/**
 * Every read model equals a replay. The replay goes into tables of a transaction that is rolled back, so no
 * one else sees them, and even a killed process leaves nothing behind.
 */
@Injectable()
export class ProjectionsCheck {
  readonly name = 'projections';

  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly replays: ProjectionReplay,
    @Optional() private readonly database: Database,
  ) {}

  async *run(signal?: AbortSignal): AsyncGenerator<Finding> {
    for (const projector of this.catalog.all) {
      const projection = projector.name;
      try {
        for await (const finding of this.check(projector, signal)) yield { projection, ...finding };
      } catch (error) {
        if (signal?.aborted || isRetryable(error)) throw error;
        yield { projection, message: `It cannot be compared with a replay. ${(error as Error).message}` };
      }
    }
  }

  private async *check(projector: Projector, signal?: AbortSignal): AsyncGenerator<Finding> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const view = await this.database.begin(() => [AT_ONE_MOMENT, UNHURRIED]);
      try {
        const { live } = await readCopies(view, projector.name);
        if (live?.version !== projector.version || live.stage === 'displaced')
          return yield { skipped: true, message: `Version ${projector.version}, of this code, is not live.` };
        const replayed = await this.replay(view, projector, live, signal);
        // The live tables are locked only now, so that a cut-over need not wait for the replay.
        if (!(await holdAsSeen(view, [...projector.tables.values()]))) continue;
        for (const [entity, table] of replayed.tables) {
          const liveTable = projector.tables.get(entity);
          if (liveTable) yield* differingRows(view, liveTable, table);
        }
        return;
      } finally {
        await view.rollback();
      }
    }
    yield { skipped: true, message: `Its tables were replaced during each of ${ATTEMPTS} replays.` };
  }

  private async replay(
    view: Transaction,
    projector: Projector,
    live: Copy,
    signal?: AbortSignal,
  ): Promise<Projector> {
    // Under names of its own it waits neither for a rebuild nor for another check.
    const token = uuid().slice(0, 8);
    const apart = projector.movedTo(({ schema }) => `${token}_${schema}`);
    await createTables(view, apart, 'shadow', { erasable: false });
    const target = projectorIn('shadow', apart);
    const unlogged = [...target.tables.values()].map(({ path }) => ({
      text: `ALTER TABLE ${path} SET UNLOGGED`,
    }));
    const [[[head]]] = await view.send([HEAD, ...unlogged]);
    const through = Math.min(checkpointOf(live), Number(head));
    await this.replays.applyStretch(view, target, { types: live.types, after: 0, through }, { signal });
    return target;
  }
}

import { Inject, Injectable, Logger, Optional, type OnModuleInit } from '@nestjs/common';
import type { QueryRunner } from 'typeorm';
import { v7 as uuid } from 'uuid';
import { sendUnhurried } from '../database/consistent-view.js';
import { Database } from '../database/database.js';
import { lockOnSpace, LockSpace, takeLocks } from '../database/locks.js';
import type { Transaction } from '../database/transaction.js';
import { restoreDefaultSchema } from '../migrations/search-path.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { NO_ERASURE } from '../privacy/erasure-barrier.js';
import { recordPersonalColumns } from '../privacy/personal-columns.js';
import { ThisNode } from '../subscriptions/this-node.js';
import { BackgroundProjections } from './following/background-projections.js';
import { ModeSwitch, writesInline } from './following/mode-switch.js';
import { StandIn } from './following/stand-in.js';
import { ProjectionCatalog } from './projection-catalog.js';
import { isRetryable, type Projector } from './projector.js';
import { Rebuilds } from './rebuild/rebuilds.js';
import { ProjectionReplay } from './replay/projection-replay.js';
import { ALLOW, FORBID } from './row-statements.js';
import { declareProjection, lockCopy, NEW_EPOCH, readCopies, saveCopy } from './state/copy-records.js';
import type { Copy } from './state/copy.js';
import { LiveStates } from './state/live-states.js';
import { sendAll } from './tables/catalog-sql.js';
import { createTables } from './tables/create-tables.js';
import { findDrift } from './tables/drift.js';
import { assertFree, dropTables, existingIn } from './tables/move-tables.js';
import { inheritMarks } from './tables/inherit-marks.js';
import { sameShapes, shapesOf, widened } from './tables/table-shape.js';

/** Gets each projection ready at start: makes or builds its tables, and reports what does not fit. */
@Injectable()
export class ProjectionSetup implements OnModuleInit {
  private readonly logger = new Logger('Projections');

  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly states: LiveStates,
    private readonly modes: ModeSwitch,
    private readonly standIn: StandIn,
    private readonly background: BackgroundProjections,
    private readonly rebuilds: Rebuilds,
    private readonly replay: ProjectionReplay,
    private readonly node: ThisNode,
    @Inject(OPTIONS) private readonly options: EventSourcingOptions,
    @Optional() private readonly database: Database,
  ) {}

  async onModuleInit(): Promise<void> {
    const projectors = this.catalog.all;
    if (!this.database) return;
    await this.database.transaction(async (transaction) => {
      await sendUnhurried(transaction, takeLocks([NO_ERASURE, lockOnSpace(LockSpace.setUp)]));
      await restoreDefaultSchema(transaction.manager.queryRunner as QueryRunner);
      for (const projector of projectors) await this.declare(transaction, projector);
    });
    await this.states.refresh();
    for (const projector of projectors) await this.build(projector);
    await this.states.refresh();
    for (const projector of projectors) await this.takeOver(projector);
    await this.states.refresh();
    this.background.register();
    for (const projector of projectors) await this.background.align(projector);
    if (!this.node.visiting) this.standIn.start();
  }

  /** Builds every read model anew, for a caller that keeps all writers out. Those that this code lacks count as new. */
  async reinstall(
    transaction: Transaction,
    {
      signal,
      onProgress,
    }: { signal?: AbortSignal; onProgress?: (projection: string, events: number) => void },
  ): Promise<void> {
    const [copies, [[head]]] = await transaction.send([
      { text: 'DELETE FROM annals.projection_copies AS copy RETURNING to_json(copy)' },
      { text: 'SELECT coalesce(max(position), 0) FROM annals.events' },
      NEW_EPOCH,
    ]);
    const before = copies.map(([json]) => JSON.parse(json) as Copy);
    for (const copy of before) if (copy.slot !== 'live') await dropTables(transaction, copy.slot, copy);
    for (const projector of this.catalog.all) {
      const copy = firstCopy(projector);
      await assertFree(transaction, copy);
      const live = before.find(({ name, slot }) => name === copy.name && slot === 'live');
      if (live?.version === copy.version) {
        const deletes = [...projector.tables.values()].map(({ path }) => ({ text: `DELETE FROM ${path}` }));
        await transaction.send([ALLOW, ...deletes, FORBID]);
      } else {
        await dropTables(transaction, 'live', copy);
        await createTables(transaction, projector, 'live');
      }
      let done = 0;
      const onBatch = (events: number): void => onProgress?.(copy.name, (done += events));
      await this.replay.applyStretch(
        transaction,
        projector,
        { types: copy.types, after: 0, through: +head },
        { signal, onBatch },
      );
      await transaction.send([
        saveCopy({ ...copy, checkpoints: projector.options.background ? [+head] : null }),
      ]);
    }
  }

  private async declare(transaction: Transaction, projector: Projector): Promise<void> {
    await transaction.send([declareProjection(projector.name)]);
    const { live, shadow } = await readCopies(transaction, projector.name);
    if (live?.version === projector.version) return this.compare(transaction, projector, live);
    if (live || shadow) return;
    const copy = firstCopy(projector);
    const history = await transaction.query('SELECT FROM annals.events WHERE type = ANY ($1) LIMIT 1', [
      copy.types,
    ]);
    if (history.length > 0 || (await existingIn(transaction, 'live', copy)).tables.length > 0) return;
    // It starts out following, since another node may be storing its first event right now.
    await createTables(transaction, projector, 'live');
    await transaction.send([saveCopy(copy), NEW_EPOCH]);
  }

  /** Notes what has changed without a new version: other names of events, and entities that a migration has matched. */
  private async compare(transaction: Transaction, projector: Projector, seen: Copy): Promise<void> {
    const { name } = projector;
    if (seen.stage === 'displaced') {
      this.logger.warn(
        `Another projection has taken a table of ${name}. To take it back, run: annals projections rebuild ${name}`,
      );
      return;
    }
    const drift = await findDrift(transaction, projector, seen);
    if (drift.length > 0) {
      this.logger.error(
        `The entities of ${name} have changed without a new version or a migration: ${drift.join('; ')}. ` +
          'Raise its version, or add a migration.',
      );
    }
    const tables =
      drift.length > 0 ? seen.tables : shapesOf(projector).map((shape) => widened(shape, seen.tables));
    if (
      !sameShapes(tables, seen.tables) ||
      projector.storedTypes.some((type) => !seen.types.includes(type))
    ) {
      const live = await lockCopy(transaction, name, 'live');
      if (live?.id !== seen.id) return;
      const types = [...new Set([...live.types, ...projector.storedTypes])];
      await transaction.send([saveCopy({ ...live, types, tables }), NEW_EPOCH]);
    }
    for (const table of projector.tables.values()) {
      const exists =
        (await transaction.query('SELECT WHERE to_regclass($1) IS NOT NULL', [table.path])).length > 0;
      if (exists) await recordPersonalColumns(transaction, table);
    }
    await sendAll(transaction, inheritMarks(seen));
  }

  private async build(projector: Projector): Promise<void> {
    const { name, version } = projector;
    const built = this.states.of(name)?.version ?? 0;
    if (built === version || this.node.visiting) return;
    if (built > version) {
      this.logger.warn(
        `The tables of ${name} are of version ${built}. This node has version ${version}, and leaves them to newer ones.`,
      );
    } else if (this.options.projections?.buildAtStart === false) {
      this.logger.warn(
        `Version ${version} of ${name} has not been built. Run: annals projections rebuild ${name}`,
      );
    } else {
      await this.rebuilds.operate(name, 'wait', {}, async (operator) => {
        if (!(await this.rebuilds.isOutdated(projector))) return;
        this.logger.log(`Building version ${version} of ${name}`);
        await this.rebuilds.allSteps(projector, operator);
      });
    }
  }

  /** An inline projection that was left following is up to date before this node serves. */
  private async takeOver(projector: Projector): Promise<void> {
    const live = this.states.of(projector.name);
    if (!live || live.checkpoint === null || !writesInline(projector, live)) return;
    if (this.node.visiting && live.checkpoint > 0) return;
    try {
      await (live.contested
        ? this.modes.catchUp(projector)
        : this.modes.toInline(projector, { timeoutMs: 2000 }));
    } catch (error) {
      // Commands can be taken all the same, and the stand-in goes on trying.
      if (!isRetryable(error)) this.logger.error((error as Error).message);
    }
  }
}

function firstCopy(projector: Projector): Copy {
  const { name, version, storedTypes: types } = projector;
  return {
    name,
    slot: 'live',
    id: uuid(),
    version,
    stage: 'optimized',
    types,
    tables: shapesOf(projector),
    checkpoints: [0],
  };
}

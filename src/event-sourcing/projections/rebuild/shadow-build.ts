import { Injectable, Optional } from '@nestjs/common';
import { v7 as uuid } from 'uuid';
import { AnnalsError } from '../../annals-error.js';
import { Database } from '../../database/database.js';
import type { Transaction } from '../../database/transaction.js';
import { EventStore } from '../../store/event-store.js';
import { settle } from '../../store/settled-head.js';
import type { Projector } from '../projector.js';
import { ProjectionReplay } from '../replay/projection-replay.js';
import type { ReplayOptions } from '../replay/replay-options.js';
import { forgetCopy, lockCopy, readCopies, saveCopy, saveStage } from '../state/copy-records.js';
import { checkpointOf, pathIn, type Copy, type Slot } from '../state/copy.js';
import { addedIndexes, keepAddedColumns } from '../tables/additions.js';
import { assertMovable } from '../tables/attachments.js';
import { createTables, indexesOf } from '../tables/create-tables.js';
import { assertFree, dropTables, pathsIn } from '../tables/move-tables.js';
import { sameShapes, shapeOf, shapesOf } from '../tables/table-shape.js';
import { buildIndexes, vacuum } from './maintenance.js';
import type { Operator } from './operator.js';
import { outgoing, successions } from './successions.js';

const DEFAULT_WORKERS = 2;
const SETTLE_MS = 500;

/** Builds a projection's shadow tables. It never touches the live ones. */
@Injectable()
export class ShadowBuild {
  constructor(
    private readonly store: EventStore,
    private readonly replays: ProjectionReplay,
    @Optional() private readonly database: Database,
  ) {}

  /** Keeps shadow tables that this code can go on with, and replaces any others. */
  async prepare(projector: Projector, operator: Operator): Promise<void> {
    operator.begin('prepare');
    await operator.transaction(async (transaction) => {
      const { name, version, storedTypes: types } = projector;
      const { live, shadow } = await readCopies(transaction, name);
      assertNotOlder(projector, live, shadow);
      if (shadow && fits(shadow, projector)) return;
      await this.discard(transaction, name, 'shadow');
      const tables = shapesOf(projector);
      const copy: Copy = {
        name,
        slot: 'shadow',
        id: uuid(),
        version,
        stage: 'prepared',
        types,
        tables,
        checkpoints: [0],
      };
      await assertFree(transaction, copy);
      for (const path of pathsIn('live', await outgoing(transaction, live, copy)))
        await assertMovable(transaction, path);
      await createTables(transaction, projector, 'shadow');
      for (const succession of await successions(transaction, live, copy))
        await keepAddedColumns(transaction, succession);
      await transaction.send([saveCopy(copy)]);
    });
  }

  async replay(projector: Projector, operator: Operator, step: 'replay' | 'catch-up'): Promise<void> {
    let shadow = await this.shadowOf(projector, step === 'catch-up');
    const { settled } = await settle(this.store, SETTLE_MS);
    const options = operator.begin(step, checkpointOf(shadow), settled);
    const lanes = projector.options.parallel ? (operator.options.workers ?? DEFAULT_WORKERS) : 1;
    if (shadow.checkpoints?.length !== lanes)
      shadow = await this.splitInto(lanes, projector, shadow, operator);
    await this.advance(projector, shadow, settled, operator, options);
    if (shadow.stage === 'prepared')
      await this.database.commit([...operator.fence, saveStage(shadow, 'replayed')]);
  }

  async catchUpArchive(projector: Projector, archive: Copy, operator: Operator): Promise<void> {
    const { settled } = await this.store.frontier();
    await this.replays.advance(
      projector,
      archive,
      settled,
      operator.begin('rollback', checkpointOf(archive), settled),
    );
  }

  /** Applies the settled events, after which all lanes of the copy have got equally far. */
  async level(projector: Projector, operator: Operator, slot: Slot, atLeast: number): Promise<void> {
    const copy = (await readCopies(this.database, projector.name))[slot];
    const { settled } = await this.store.frontier();
    if (copy) await this.advance(projector, copy, Math.max(settled, atLeast), operator, operator.quietly);
  }

  async optimize(projector: Projector, operator: Operator): Promise<void> {
    const shadow = await this.shadowOf(projector, true);
    operator.begin('optimize');
    for (const table of projector.tables.values())
      await buildIndexes(
        this.database,
        pathIn('shadow', projector.name, shapeOf(table)),
        indexesOf(table),
        operator,
      );
    await this.keepAdditions(shadow, operator);
    for (const path of pathsIn('shadow', shadow)) await vacuum(this.database, path);
    await this.database.commit([...operator.fence, saveStage(shadow, 'optimized')]);
  }

  /** Gives a copy what migrations have added to the live tables. */
  async keepAdditions(copy: Copy, operator: Operator): Promise<void> {
    const { live } = await readCopies(this.database, copy.name);
    for (const succession of await successions(this.database, live, copy)) {
      const indexes = await operator.transaction(async (transaction) => {
        await keepAddedColumns(transaction, succession);
        return addedIndexes(transaction, succession);
      });
      await buildIndexes(this.database, succession.next, indexes, operator);
    }
  }

  /** Whether there was such a copy. */
  async discard(transaction: Transaction, name: string, slot: 'shadow' | 'archive'): Promise<boolean> {
    const copy = await lockCopy(transaction, name, slot);
    if (!copy) return false;
    await dropTables(transaction, slot, copy);
    await transaction.send([forgetCopy(copy)]);
    return true;
  }

  /** Fails unless the earlier steps have been done, with this very code. */
  async shadowOf(projector: Projector, replayed: boolean): Promise<Copy> {
    const { name } = projector;
    const { live, shadow } = await readCopies(this.database, name);
    assertNotOlder(projector, live, shadow);
    const refuse = (problem: string, step: string): AnnalsError =>
      new AnnalsError(
        'conflict',
        'rebuild-out-of-order',
        `The projection ${name} ${problem}. Run ${step} first.`,
      );
    if (!shadow) throw refuse('has no shadow tables', 'prepare');
    if (shadow.stage === 'failed')
      throw refuse('failed in its last replay, so its shadow tables must be made anew', 'prepare');
    if (!fits(shadow, projector)) throw refuse('has shadow tables that were made from other code', 'prepare');
    if (replayed && shadow.stage === 'prepared') throw refuse('has not been replayed to the end', 'replay');
    return shadow;
  }

  private async advance(
    projector: Projector,
    copy: Copy,
    through: number,
    operator: Operator,
    options: ReplayOptions,
  ): Promise<void> {
    await this.replays.advance(projector, copy, through, options).catch(async (error: unknown) => {
      if (copy.slot === 'shadow' && error instanceof AnnalsError && error.code === 'projection-failed')
        await this.database.commit([...operator.fence, saveStage(copy, 'failed')]);
      throw error;
    });
  }

  /** Streams can be dealt out anew only when all lanes have got equally far. */
  private async splitInto(
    lanes: number,
    projector: Projector,
    shadow: Copy,
    operator: Operator,
  ): Promise<Copy> {
    const furthest = Math.max(...(shadow.checkpoints ?? []));
    await this.advance(projector, shadow, furthest, operator, operator.quietly);
    const split = { ...shadow, checkpoints: Array.from({ length: lanes }, () => furthest) };
    await this.database.commit([...operator.fence, saveCopy(split)]);
    return split;
  }
}

function fits(shadow: Copy, projector: Projector): boolean {
  const sameTypes = shadow.types.toSorted().join() === projector.storedTypes.toSorted().join();
  const sameCode =
    shadow.version === projector.version && sameTypes && sameShapes(shadow.tables, shapesOf(projector));
  return sameCode && shadow.stage !== 'failed';
}

function assertNotOlder({ name, version }: Projector, ...copies: (Copy | undefined)[]): void {
  const newer = copies.find((copy) => copy && copy.version > version);
  if (!newer) return;
  throw new AnnalsError(
    'conflict',
    'projection-outdated',
    `The ${newer.slot} tables of ${name} are of version ${newer.version}, and this code has version ${version}. ` +
      `Use the newer code, or ${newer.slot === 'live' ? 'roll back' : 'abort that rebuild'}.`,
  );
}

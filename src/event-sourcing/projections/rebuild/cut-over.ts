import { Injectable, Optional } from '@nestjs/common';
import { AnnalsError } from '../../annals-error.js';
import { Database } from '../../database/database.js';
import { quoteIdentifier, type Statement } from '../../database/statement.js';
import type { Transaction } from '../../database/transaction.js';
import { ProjectionsChangedError } from '../../store/postgres/write-guards.js';
import type { Projector } from '../projector.js';
import { LastEvents, type Level } from '../replay/last-events.js';
import { forgetCopy, lockCopy, NEW_EPOCH, readCopies, saveCopy } from '../state/copy-records.js';
import { pathIn, sameTable, type Copy, type Place } from '../state/copy.js';
import { assertMovable, planDefaultGrants, planHandOver } from '../tables/attachments.js';
import { createSchema } from '../tables/create-tables.js';
import { inheritMarks } from '../tables/inherit-marks.js';
import { assertFree, dropTables, pathsIn, planMove, schemasIn, type Tables } from '../tables/move-tables.js';
import type { Operator } from './operator.js';
import { ShadowBuild } from './shadow-build.js';
import { displaced, lockRivals, outgoing, successions } from './successions.js';

/** Puts the shadow or the archived tables in the place of the live ones, which become the archive. */
@Injectable()
export class CutOver {
  constructor(
    private readonly build: ShadowBuild,
    private readonly lastEvents: LastEvents,
    @Optional() private readonly database: Database,
  ) {}

  async complete(projector: Projector, operator: Operator): Promise<void> {
    const shadow = await this.build.shadowOf(projector, true);
    if (shadow.stage === 'optimized') await this.build.keepAdditions(shadow, operator);
    else await this.build.optimize(projector, operator);
    operator.begin('complete');
    await this.run(projector, operator, 'shadow');
  }

  async rollback(projector: Projector, operator: Operator): Promise<void> {
    const { name, version } = projector;
    const { archive } = await readCopies(this.database, name);
    if (!archive)
      throw new AnnalsError('conflict', 'no-archive', `The projection ${name} has no archived version.`);
    if (archive.version !== version) {
      throw new AnnalsError(
        'conflict',
        'rollback-needs-old-code',
        `The archive of ${name} is of version ${archive.version}, and only that version's handlers can catch it up. ` +
          `This code has version ${version}. Roll back with the code that you are returning to.`,
      );
    }
    await this.build.keepAdditions(archive, operator);
    // Its events may have got other stored names since, which takes no new version.
    const renamed = { ...archive, types: [...new Set([...archive.types, ...projector.storedTypes])] };
    await this.database.commit([...operator.fence, saveCopy(renamed)]);
    await this.build.catchUpArchive(projector, renamed, operator);
    await this.run(projector, operator, 'archive');
  }

  private run(projector: Projector, operator: Operator, slot: 'shadow' | 'archive'): Promise<void> {
    const catchUp = (atLeast: number): Promise<void> => this.build.level(projector, operator, slot, atLeast);
    return operator.patiently(() =>
      this.lastEvents.withLevel(projector, catchUp, async (transaction, level) => {
        await operator.enter(transaction);
        await this.swap(transaction, projector, slot, level);
      }),
    );
  }

  /** All that can be worked out beforehand is, so that writers wait for the last events and one round trip. */
  private async swap(
    transaction: Transaction,
    projector: Projector,
    slot: 'shadow' | 'archive',
    level: Level,
  ): Promise<void> {
    const { name } = projector;
    const live = await lockCopy(transaction, name, 'live');
    const next = await lockCopy(transaction, name, slot);
    if (!next) throw new ProjectionsChangedError();
    await assertFree(transaction, next);
    const rivals = await lockRivals(transaction, next);
    if (slot === 'shadow') await this.build.discard(transaction, name, 'archive');
    const old = await outgoing(transaction, live, next);
    const paths = [...pathsIn('live', old), ...pathsIn(slot, next)];
    // Holds off migrations and autovacuum, but neither readers nor writers.
    await transaction.send(lock(paths, 'SHARE UPDATE EXCLUSIVE'));
    const statements = await planSwap(transaction, live, old, next);

    const head = await level(
      next,
      [live, ...rivals].flatMap((copy) => copy?.types ?? []),
    );
    const incoming: Copy = {
      ...next,
      slot: 'live',
      checkpoints: projector.options.background ? [head] : null,
    };
    const archived =
      live &&
      live.stage !== 'displaced' &&
      saveCopy({ ...live, slot: 'archive', tables: old.tables, checkpoints: live.checkpoints ?? [head] });
    await transaction.send([
      ...lock(paths, 'ACCESS EXCLUSIVE'),
      ...statements,
      ...inheritMarks(next),
      ...rivals.map((rival) => saveCopy(displaced(rival, next))),
      ...[forgetCopy(next), saveCopy(incoming), ...(archived ? [archived] : []), NEW_EPOCH],
    ]);
    // Tables that no projection is on record for could never be caught up.
    if (!archived) await dropTables(transaction, 'archive', old);
  }
}

function lock(paths: readonly string[], mode: string): Statement[] {
  return paths.length > 0 ? [{ text: `LOCK TABLE ${paths.join()} IN ${mode} MODE` }] : [];
}

async function planSwap(
  transaction: Transaction,
  live: Copy | undefined,
  old: Tables,
  next: Copy,
): Promise<Statement[]> {
  const [before, after]: Statement[][] = [[], []];
  for (const path of pathsIn('live', old)) await assertMovable(transaction, path);
  for (const succession of await successions(transaction, live, next)) {
    const handOver = await planHandOver(transaction, succession.live, succession.next);
    before.push(...handOver.before);
    after.push(...handOver.after);
  }
  for (const table of next.tables.filter((each) => !old.tables.some((other) => sameTable(each, other))))
    after.push(...(await planDefaultGrants(transaction, pathIn('live', next.name, table), table.schema)));

  const via: Place = next.slot === 'archive' ? 'aside' : 'archive';
  const kept = [...schemasIn('live', next), ...schemasIn('archive', old)];
  const passed = [...schemasIn(via, old), ...schemasIn(next.slot, next)].filter(
    (schema) => !kept.includes(schema),
  );
  for (const schema of [...kept, ...passed]) await createSchema(transaction, schema);
  return [
    ...before,
    ...(await planMove(transaction, old, 'live', via)),
    ...(await planMove(transaction, next, next.slot, 'live')),
    ...(via === 'aside' ? await planMove(transaction, old, via, 'archive', 'live') : []),
    ...after,
    ...passed.map((schema) => ({ text: `DROP SCHEMA ${quoteIdentifier(schema)}` })),
  ];
}

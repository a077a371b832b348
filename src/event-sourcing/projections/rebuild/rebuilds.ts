import { Injectable, Optional, type BeforeApplicationShutdown } from '@nestjs/common';
import { AnnalsError, UsageError } from '../../annals-error.js';
import { Database } from '../../database/database.js';
import { ErasureGuard } from '../../privacy/erasure-guard.js';
import { currentScope, inScope, ROOT_SCOPE } from '../../scope.js';
import { BackgroundProjections } from '../following/background-projections.js';
import type { Projector } from '../projector.js';
import { readCopies } from '../state/copy-records.js';
import { LiveStates } from '../state/live-states.js';
import { CutOver } from './cut-over.js';
import { Operator, type Rivalry } from './operator.js';
import { checkOptions, type RebuildOptions } from './rebuild-options.js';
import { ShadowBuild } from './shadow-build.js';

/** Runs work on a projection as its only operator, and stops that work at shutdown. */
@Injectable()
export class Rebuilds implements BeforeApplicationShutdown {
  private readonly running = new Map<Operator, Promise<unknown>>();

  constructor(
    private readonly build: ShadowBuild,
    private readonly cutOver: CutOver,
    private readonly states: LiveStates,
    private readonly background: BackgroundProjections,
    erasures: ErasureGuard,
    @Optional() private readonly database: Database,
  ) {
    // A handler's error can quote anything.
    erasures.onErase((_, transaction) =>
      transaction?.query('UPDATE annals.projections SET error = NULL WHERE error IS NOT NULL'),
    );
  }

  async beforeApplicationShutdown(): Promise<void> {
    for (const operator of this.running.keys())
      operator.abort(new AnnalsError('unavailable', 'shutting-down', 'The application is shutting down.'));
    await Promise.allSettled(this.running.values());
  }

  async operate<T>(
    name: string,
    rivalry: Rivalry,
    options: RebuildOptions,
    work: (operator: Operator) => Promise<T>,
  ): Promise<T> {
    checkOptions(options);
    if (currentScope().unit)
      throw new UsageError(
        'rebuild-in-command',
        'A rebuild commits by itself, so it cannot be a part of a command.',
      );
    const { signal } = options;
    signal?.throwIfAborted();
    const operator = new Operator(this.database, name, options);
    const abort = (): void => operator.abort(signal?.reason);
    signal?.addEventListener('abort', abort);
    const run = inScope(ROOT_SCOPE, () => operator.run(rivalry, () => work(operator)));
    this.running.set(operator, run);
    return run.finally(() => {
      this.running.delete(operator);
      signal?.removeEventListener('abort', abort);
    });
  }

  async isOutdated({ name, version }: Projector): Promise<boolean> {
    return ((await readCopies(this.database, name)).live?.version ?? 0) < version;
  }

  async allSteps(projector: Projector, operator: Operator): Promise<void> {
    await this.build.prepare(projector, operator);
    await this.build.replay(projector, operator, 'replay');
    await this.build.optimize(projector, operator);
    await this.build.replay(projector, operator, 'catch-up');
    await this.replace('complete', projector, operator);
  }

  async replace(step: 'complete' | 'rollback', projector: Projector, operator: Operator): Promise<void> {
    await this.cutOver[step](projector, operator);
    await this.states.refresh();
    await this.background.align(projector);
  }
}

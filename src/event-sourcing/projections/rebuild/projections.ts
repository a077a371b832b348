import { Injectable, Optional } from '@nestjs/common';
import { AnnalsError, UsageError } from '../../annals-error.js';
import { Database } from '../../database/database.js';
import { ProjectionCatalog } from '../projection-catalog.js';
import type { Projector } from '../projector.js';
import type { Operator } from './operator.js';
import { StatusReader, type ProjectionStatus } from './projection-status.js';
import { checkOptions, type RebuildOptions } from './rebuild-options.js';
import { Rebuilds } from './rebuilds.js';
import { ShadowBuild } from './shadow-build.js';

/** Shows and rebuilds read models while the application keeps running. Any node can do each step. */
@Injectable()
export class Projections {
  /** @internal */
  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly rebuilds: Rebuilds,
    private readonly build: ShadowBuild,
    private readonly statuses: StatusReader,
    @Optional() private readonly database?: Database,
  ) {}

  /** Every projection of this code or of the database, by name. */
  async status(): Promise<ProjectionStatus[]> {
    return this.database ? this.statuses.all() : [];
  }

  async statusOf(name: string): Promise<ProjectionStatus> {
    const all = await this.status();
    return all.find((status) => status.name === name) ?? unknown(name, all);
  }

  /** Does all steps, resuming where it can. Without names, for those with a new version. Gives those it rebuilt. */
  async rebuild(names: readonly string[] = [], options: RebuildOptions = {}): Promise<string[]> {
    if (typeof names === 'string') throw new UsageError('invalid-option', 'rebuild takes a list of names.');
    checkOptions(options);
    const named = [...new Set(names)].map((name) => this.projector(name));
    const rebuilt: string[] = [];
    for (const projector of named.length > 0 ? named : this.catalog.all) {
      if (named.length === 0 && !(await this.rebuilds.isOutdated(projector))) continue;
      await this.step(projector.name, options, (_, operator) => this.rebuilds.allSteps(projector, operator));
      rebuilt.push(projector.name);
    }
    return rebuilt;
  }

  /** Makes shadow tables from the entities, unless there are some that this code can go on with. */
  prepare(name: string, options: RebuildOptions = {}): Promise<void> {
    return this.step(name, options, (projector, operator) => this.build.prepare(projector, operator));
  }

  /** Fills the shadow tables from the history, from where the last replay stopped. */
  replay(name: string, options: RebuildOptions = {}): Promise<void> {
    return this.step(name, options, (projector, operator) =>
      this.build.replay(projector, operator, 'replay'),
    );
  }

  /** Applies to the shadow tables what has arrived since the replay. */
  catchUp(name: string, options: RebuildOptions = {}): Promise<void> {
    return this.step(name, options, (projector, operator) =>
      this.build.replay(projector, operator, 'catch-up'),
    );
  }

  /** Builds the remaining indexes of the shadow tables, and vacuums and analyzes them. */
  optimize(name: string, options: RebuildOptions = {}): Promise<void> {
    return this.step(name, options, (projector, operator) => this.build.optimize(projector, operator));
  }

  /** Makes the shadow tables live and archives the old ones, in one transaction. */
  complete(name: string, options: RebuildOptions = {}): Promise<void> {
    return this.step(name, options, (projector, operator) =>
      this.rebuilds.replace('complete', projector, operator),
    );
  }

  /** Catches the archived tables up and swaps them with the live ones. It needs the code of their version. */
  rollback(name: string, options: RebuildOptions = {}): Promise<void> {
    return this.step(name, options, (projector, operator) =>
      this.rebuilds.replace('rollback', projector, operator),
    );
  }

  /** Stops the operator at work, on whichever node, and drops the shadow tables. False if there were none. */
  async abort(name: string, options: RebuildOptions = {}): Promise<boolean> {
    if (!this.catalog.named(name)) await this.statusOf(name);
    return this.rebuilds.operate(name, 'stop', options, (operator) => {
      operator.begin('abort');
      return operator.transaction((transaction) => this.build.discard(transaction, name, 'shadow'));
    });
  }

  private async step(
    name: string,
    options: RebuildOptions,
    work: (projector: Projector, operator: Operator) => Promise<void>,
  ): Promise<void> {
    const projector = this.projector(name);
    await this.rebuilds.operate(name, 'refuse', options, (operator) => work(projector, operator));
  }

  private projector(name: string): Projector {
    return this.catalog.named(name) ?? unknown(name, this.catalog.all);
  }
}

function unknown(name: string, known: readonly { name: string }[]): never {
  const others = known.length > 0 ? `It has ${known.map((each) => each.name).join(', ')}.` : 'It has none.';
  throw new AnnalsError(
    'not-found',
    'unknown-projection',
    `This application has no projection named ${JSON.stringify(name)}. ${others}`,
  );
}

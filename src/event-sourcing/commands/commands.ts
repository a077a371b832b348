import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { v7 as uuid } from 'uuid';
import { AnnalsError, UsageError, type FieldErrors } from '../annals-error.js';
import { withMetadata } from '../metadata/metadata.js';
import { currentScope, inScope } from '../scope.js';
import type { TransactionOptions } from '../unit-of-work/transaction-options.js';
import { Transactor } from '../unit-of-work/transactor.js';
import { CommandCatalog } from './command-catalog.js';
import { CommandPipeline } from './command-pipeline.js';
import { withRequest } from './command-request.js';
import type { DomainCommand } from './domain-command.js';

/** How a command ended. A refusal that concerns no one field is listed under `base`. */
export type CommandOutcome<Result> =
  | { readonly ok: true; readonly value: Result; readonly position?: number }
  | { readonly ok: false; readonly errors: FieldErrors; readonly error: AnnalsError };

/** The result of each command of a list. */
export type ResultsOf<Commands> = {
  -readonly [Index in keyof Commands]: Commands[Index] extends DomainCommand<infer Result> ? Result : never;
};

/** Sends commands in the ways that Nest's `CommandBus` has no room for. */
@Injectable()
export class Commands {
  /** @internal */
  constructor(
    private readonly pipeline: CommandPipeline,
    private readonly transactor: Transactor,
    private readonly catalog: CommandCatalog,
  ) {}

  /** As `CommandBus.execute`, with options. */
  async execute<Result>(command: DomainCommand<Result>, options: TransactionOptions = {}): Promise<Result> {
    return (await this.pipeline.send(command, options)).value;
  }

  /** Returns a refusal instead of throwing it. Faults, such as a database that is away, are still thrown. */
  async tryExecute<Result>(
    command: DomainCommand<Result>,
    options: TransactionOptions = {},
  ): Promise<CommandOutcome<Result>> {
    try {
      return { ok: true, ...(await this.pipeline.send(command, options)) };
    } catch (error) {
      if (!(error instanceof AnnalsError) || error.kind === 'internal' || error.kind === 'unavailable')
        throw error;
      return { ok: false, errors: error.errors ?? { base: [error.message] }, error };
    }
  }

  /** Runs the commands in turn, as one transaction. */
  async executeAll<const All extends readonly DomainCommand<unknown>[]>(
    commands: All,
    options: TransactionOptions = {},
  ): Promise<ResultsOf<All>> {
    const work = async (): Promise<unknown[]> => {
      const results = [];
      for (const command of commands) results.push(await this.execute(command));
      return results;
    };
    return (await this.transaction(work, withRequest(options, commands))) as ResultsOf<All>;
  }

  /** Runs `work` as one unit of work, with all its commands and appends. After a conflict it runs again. */
  async transaction<Result>(work: () => Promise<Result>, options: TransactionOptions = {}): Promise<Result> {
    return (await this.transactor.run(() => correlated(work), options)).value;
  }

  /** The manager whose writes commit with the current command. Asking for it opens the transaction. */
  async entityManager(): Promise<EntityManager> {
    const { unit } = currentScope();
    if (!unit)
      throw new UsageError('no-unit-of-work', 'entityManager() works only in a command or a transaction().');
    unit.noteChange();
    // A load that is under way needs a connection of its own, and this one could be the pool's last.
    while (!unit.connected && unit.loading.size > 0) await Promise.allSettled(unit.loading.values());
    unit.assertOpen();
    return (await unit.open()).manager;
  }

  /** Makes a command from its stored name and plain parameters. */
  build(name: string, parameters: object): DomainCommand<unknown> {
    return this.catalog.get(name).of(parameters);
  }

  /** Runs `work` apart from the current command, with its metadata: it may outlive it, and commits alone. */
  detached<Result>(work: () => Result): Result {
    return inScope({ metadata: currentScope().metadata }, work);
  }
}

/** The commands of one transaction belong together. */
function correlated<Result>(work: () => Result): Result {
  return currentScope().metadata.correlationId ? work() : withMetadata({ correlationId: uuid() }, work);
}

import { Inject, Injectable, Optional } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import { AggregateCache } from '../aggregates/aggregate-cache.js';
import { AggregateExistsError } from '../aggregates/aggregate-errors.js';
import { AnnalsError, UsageError } from '../annals-error.js';
import { isTransient, sqlStateOf } from '../database/database-error.js';
import { Database } from '../database/database.js';
import { JoinedTransaction } from '../database/joined-transaction.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { isPassing } from '../outages/passing-error.js';
import { ErasedMeanwhileError } from '../privacy/erasure-barrier.js';
import { ErasureGuard } from '../privacy/erasure-guard.js';
import { InlineProjections } from '../projections/inline-projections.js';
import { currentScope, inScope } from '../scope.js';
import { EventStore } from '../store/event-store.js';
import { ProjectionsChangedError } from '../store/postgres/write-guards.js';
import { WriteConflictError } from '../store/store-errors.js';
import { Activity } from './activity.js';
import { AfterCommit } from './after-commit.js';
import { Answers, type Repeatable } from './answers.js';
import { Chaining } from './chaining.js';
import { Committer } from './committer.js';
import { Refusals } from './refusals.js';
import { runAsPart } from './run-as-part.js';
import { StreamQueue } from './stream-queue.js';
import { assertFitsInside, expectedVersionsOf, type TransactionOptions } from './transaction-options.js';
import { UnitOfWork } from './unit-of-work.js';

const DEFAULT_RETRIES = 10;
/** From this retry on, the streams are locked in the database before they are loaded. */
const FIRST_LOCKING_RETRY = 2;
/** A change of projections is no fault of the command, so it has an allowance of its own. */
const MAX_PROJECTION_CHANGES = 10;
/** Nor is an erasure, and those can come in long runs. */
const MAX_ERASURES = 1000;

export interface Outcome<T> {
  readonly value: T;
  /** No event of this work lies above it. Undefined inside another unit of work, which has yet to commit. */
  readonly position?: number;
}

type Work<T> = (unit: UnitOfWork) => T | Promise<T>;

/** Runs work as a unit of work: commits it, and runs it again after a conflict. */
@Injectable()
export class Transactor {
  /** All applications in a process share the scope, so the unit in it may be another's. */
  private readonly units = new Set<UnitOfWork>();

  constructor(
    private readonly store: EventStore,
    private readonly committer: Committer,
    private readonly answers: Answers,
    private readonly refusals: Refusals,
    private readonly cache: AggregateCache,
    private readonly queue: StreamQueue,
    private readonly projections: InlineProjections,
    private readonly chaining: Chaining,
    private readonly afterCommit: AfterCommit,
    private readonly activity: Activity,
    private readonly erasures: ErasureGuard,
    @Inject(OPTIONS) private readonly options: EventSourcingOptions,
    @Optional() private readonly database?: Database,
  ) {
    erasures.onChange(() => cache.clear());
  }

  /** Joins the current unit of work if there is one. */
  async run<T>(work: Work<T>, options: TransactionOptions = {}): Promise<Outcome<T>> {
    const { unit, command } = currentScope();
    if (unit) {
      if (!this.units.has(unit)) refuseForeign(unit);
      assertFitsInside(unit, options);
      const part = { id: command?.id ?? null, name: 'A nested command', parent: command, changed: false };
      return { value: await runAsPart(unit, part, () => work(unit)) };
    }
    this.activity.commandBegins();
    try {
      return await this.runUntilSettled(work, options);
    } finally {
      this.activity.commandEnded();
    }
  }

  private async runUntilSettled<T>(work: Work<T>, options: TransactionOptions): Promise<Outcome<T>> {
    const { idempotencyKey, request, retries = this.options.retries ?? DEFAULT_RETRIES } = options;
    if (!Number.isSafeInteger(retries) || retries < 0)
      throw new UsageError('invalid-option', `retries must be a whole number from 0, not ${retries}.`);
    const repeatable =
      idempotencyKey === undefined ? undefined : await this.answers.identify(idempotencyKey, request);
    const expected = expectedVersionsOf(options);
    let contested: string[] = [];
    let mayBeRepeat = repeatable !== undefined;
    for (let conflicts = 0, changes = 0, erasures = 0; ;) {
      const unit = new UnitOfWork(this.database, expected, conflicts > 0, this.erasures.count);
      this.units.add(unit);
      let failure: unknown;
      try {
        if (options.join) unit.transaction = await this.join(options.join);
        if (contested.length > 0) await this.queue.enter(unit, contested);
        if (conflicts >= FIRST_LOCKING_RETRY && this.database) {
          await this.committer.lock(unit, contested);
          unit.locked = new Set(contested);
        }
        const scope = { metadata: currentScope().metadata, unit };
        return await inScope(scope, () => this.attempt(unit, work, repeatable));
      } catch (error) {
        failure = error;
      } finally {
        const ending = unit.end();
        if (ending) await ending;
        this.queue.leave(unit);
        this.units.delete(unit);
      }

      if (failure instanceof ProjectionsChangedError && changes++ < MAX_PROJECTION_CHANGES) {
        await this.projections.refresh(options.join);
        continue;
      }
      if (failure instanceof ErasedMeanwhileError && erasures++ < MAX_ERASURES) {
        await this.erasures.refresh(options.join);
        continue;
      }
      // In a failed transaction the first answer could not be looked up. The next attempt starts with that.
      if (failure instanceof WriteConflictError && unit.transaction && mayBeRepeat) {
        mayBeRepeat = false;
        continue;
      }
      if (failure instanceof WriteConflictError) this.examine(failure, unit);
      else if (!isTransient(failure)) throw failure;
      // A conflict that only the cache caused would not have happened without it.
      const excused =
        conflicts === 0 && [...unit.aggregates.values()].some(({ origin }) => origin === 'cache');
      if (conflicts++ >= retries && !excused) throw failure;
      contested = unit.streamIds();
      if (conflicts > FIRST_LOCKING_RETRY) await sleep(Math.random() * 2 ** Math.min(conflicts, 8));
    }
  }

  private async attempt<T>(unit: UnitOfWork, work: Work<T>, repeatable?: Repeatable): Promise<Outcome<T>> {
    const repeat = repeatable && (await this.firstOutcome<T>(repeatable));
    if (repeat) return repeat;
    let value: T;
    try {
      value = await work(unit);
      unit.close();
    } catch (error) {
      this.chaining.review(unit);
      return this.reconsider(error, unit, repeatable);
    }
    this.chaining.review(unit);
    try {
      const answer = repeatable && this.answers.toStored(repeatable, value, unit);
      const events = await this.committer.commit(unit, value, answer);
      const position = (unit.receipt.position = events.at(-1)?.position ?? highestLoaded(unit));
      this.afterCommit.run(unit, events);
      return { value, position };
    } catch (error) {
      // Once the write is sent, a stream may have changed by that very write, so nothing is reconsidered.
      if (!unit.sent && !(error instanceof WriteConflictError))
        return this.reconsider(error, unit, repeatable);
      if (sqlStateOf(error) === '25P02') throw swallowedSqlError();
      if (!repeatable || !(error instanceof AnnalsError) || error.kind !== 'conflict') throw error;
      // The first request with this key may be what this one collided with.
      if (unit.transaction) throw error;
      return (await this.firstOutcome<T>(repeatable)) ?? Promise.reject(error);
    }
  }

  /** A failure stands only if it did not come from stale state, and is not the echo of a repeat. */
  private async reconsider<T>(
    error: unknown,
    unit: UnitOfWork,
    repeatable?: Repeatable,
  ): Promise<Outcome<T>> {
    if (sqlStateOf(error) === '25P02') throw swallowedSqlError();
    if (isPassing(error)) throw error;
    // After an SQL error, even one that was caught, nothing can be read until the work is rolled back.
    await (unit.transaction instanceof JoinedTransaction ? unit.transaction.undo() : unit.end());
    const repeat = repeatable && (await this.firstOutcome<T>(repeatable));
    if (repeat) return repeat;
    await this.refusals.confirm(error, unit);
    throw error;
  }

  private async firstOutcome<T>(repeatable: Repeatable): Promise<Outcome<T> | undefined> {
    const first = await this.answers.find(repeatable);
    return first && { value: first.value as T, position: (await this.store.frontier()).head };
  }

  /** Throws if running again cannot help. */
  private examine({ streamIds }: WriteConflictError, unit: UnitOfWork): void {
    const origins = streamIds.map((id) => unit.aggregates.get(id)?.origin);
    if (origins.includes('cache')) this.cache.observe(true);
    if (origins.length > 0 && origins.every((origin) => origin === 'created'))
      throw new AggregateExistsError(streamIds[0]);
  }

  private join(manager: EntityManager): Promise<JoinedTransaction> {
    if (manager.dataSource === this.database?.dataSource) return this.database.join(manager);
    throw new UsageError(
      'no-transaction',
      'The transaction to join is not on the data source of the event store.',
    );
  }
}

function refuseForeign(unit: UnitOfWork): never {
  unit.assertOpen();
  throw new UsageError(
    'foreign-unit-of-work',
    'This runs inside a command of another application, whose store would get its events. Use commands.detached().',
  );
}

function highestLoaded(unit: UnitOfWork): number {
  return [...unit.aggregates.values()].reduce(
    (highest, { head }) => Math.max(highest, head?.position ?? 0),
    0,
  );
}

function swallowedSqlError(): UsageError {
  return new UsageError(
    'transaction-aborted',
    'A handler caught an SQL error, after which PostgreSQL cannot commit, so nothing was stored. ' +
      'Let the error through, or run the statement in manager.transaction().',
  );
}

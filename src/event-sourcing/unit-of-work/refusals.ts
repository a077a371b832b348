import { Injectable } from '@nestjs/common';
import { AggregateCache } from '../aggregates/aggregate-cache.js';
import type { HeldAggregate } from '../aggregates/held-aggregate.js';
import { AnnalsError } from '../annals-error.js';
import { JoinedTransaction } from '../database/joined-transaction.js';
import { ErasedMeanwhileError } from '../privacy/erasure-barrier.js';
import { ErasureGuard } from '../privacy/erasure-guard.js';
import { EventStore } from '../store/event-store.js';
import { WriteConflictError } from '../store/store-errors.js';
import type { UnitOfWork } from './unit-of-work.js';

/** A command that fails before its write never reaches the version check of a commit, so it gets one here. */
@Injectable()
export class Refusals {
  constructor(
    private readonly store: EventStore,
    private readonly cache: AggregateCache,
    private readonly erasures: ErasureGuard,
  ) {}

  /** Fails with `WriteConflictError` if the error may have come from stale state. */
  async confirm(error: unknown, unit: UnitOfWork): Promise<void> {
    const read = [...unit.aggregates.values()].filter(({ origin }) => origin !== 'created');
    if (mayBeStale(read, unit)) {
      const heads = await this.store.heads(read.map(({ aggregate }) => aggregate.id));
      const stale = read.filter(({ head }, index) => head?.eventId !== heads[index]?.eventId);
      if (stale.length > 0) throw new WriteConflictError(stale.map(({ aggregate }) => aggregate.id));
    }
    // An erasure changes what an aggregate holds without adding to its stream.
    if (read.some(({ head }) => head) && (await this.erasures.refresh()) !== unit.erasures)
      throw new ErasedMeanwhileError();
    // Refusals are routine, so one that changed nothing must not cost the next command a replay.
    const routine = error instanceof AnnalsError && error.kind !== 'internal';
    if (routine && unit.untouched && !(unit.transaction instanceof JoinedTransaction))
      for (const { aggregate } of read) this.cache.put(aggregate);
  }
}

/**
 * One aggregate from the store was current at some moment. It may never have been so together with another, or
 * with the rows that the command's own SQL met, unless it was locked.
 */
function mayBeStale(read: readonly HeldAggregate[], { locked, connected }: UnitOfWork): boolean {
  if (read.every(({ aggregate }) => locked?.has(aggregate.id))) return false;
  return read.length > 1 || read[0].origin === 'cache' || connected;
}

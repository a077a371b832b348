import { Injectable } from '@nestjs/common';
import { AggregateCache } from '../aggregates/aggregate-cache.js';
import { JoinedTransaction } from '../database/joined-transaction.js';
import { EventDelivery } from '../delivery/event-delivery.js';
import { ErasureGuard } from '../privacy/erasure-guard.js';
import { SnapshotWriter } from '../snapshots/snapshot-writer.js';
import type { StoredEvent } from '../store/stored-records.js';
import type { UnitOfWork } from './unit-of-work.js';

/** What follows the write of a unit of work: its aggregates are kept, and its events go out. */
@Injectable()
export class AfterCommit {
  constructor(
    private readonly cache: AggregateCache,
    private readonly erasures: ErasureGuard,
    private readonly delivery: EventDelivery,
    private readonly snapshots: SnapshotWriter,
  ) {}

  run(unit: UnitOfWork, events: StoredEvent[]): void {
    if (unit.transaction instanceof JoinedTransaction)
      return unit.transaction.whenCallerCommits(() => this.announce(unit, events));
    for (const held of unit.aggregates.values()) {
      held.release();
      if (held.origin === 'cache') this.cache.observe(false);
      if (unit.erasures === this.erasures.count && !held.handedOver) this.cache.put(held.aggregate);
    }
    this.announce(unit, events);
  }

  private announce(unit: UnitOfWork, events: StoredEvent[]): void {
    this.delivery.deliver(events, unit.committedCallbacks);
    for (const { aggregate } of unit.aggregates.values()) this.snapshots.consider(aggregate);
  }
}

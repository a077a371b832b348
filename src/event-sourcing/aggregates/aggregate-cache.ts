import { Inject, Injectable } from '@nestjs/common';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import type { AggregateClass } from './aggregate.decorator.js';
import type { EventSourcedAggregate } from './event-sourced-aggregate.js';

const DEFAULT_SIZE = 10_000;
const MAX_STALE_SHARE = 0.1;

/**
 * Committed aggregates between commands. An instance is taken out while a command has it, and comes back
 * only after a commit or a refusal that changed nothing, so the state of a failed command is never seen again.
 */
@Injectable()
export class AggregateCache {
  private readonly aggregates = new Map<string, EventSourcedAggregate>();
  private readonly size: number;
  private staleShare = 0;

  constructor(@Inject(OPTIONS) options: EventSourcingOptions) {
    this.size = options.cachedAggregates ?? DEFAULT_SIZE;
  }

  /** False while other nodes write the same streams so often that catching up is cheaper than retrying. */
  get reliable(): boolean {
    return this.staleShare < MAX_STALE_SHARE;
  }

  take(type: AggregateClass, id: string): EventSourcedAggregate | undefined {
    const aggregate = this.aggregates.get(id);
    if (aggregate?.constructor !== type) return undefined;
    this.aggregates.delete(id);
    return aggregate;
  }

  holds(aggregate: EventSourcedAggregate): boolean {
    return this.aggregates.get(aggregate.id) === aggregate;
  }

  put(aggregate: EventSourcedAggregate): void {
    if ((this.aggregates.get(aggregate.id)?.version ?? 0) >= aggregate.version) return;
    this.aggregates.set(aggregate.id, aggregate);
    if (this.aggregates.size > this.size)
      this.aggregates.delete(this.aggregates.keys().next().value as string);
  }

  /** Notes whether a cached aggregate turned out to be stale. */
  observe(stale: boolean): void {
    this.staleShare += (Number(stale) - this.staleShare) / 50;
  }
}

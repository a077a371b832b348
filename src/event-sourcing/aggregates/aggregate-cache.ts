import { Inject, Injectable } from '@nestjs/common';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import type { AggregateClass } from './aggregate.decorator.js';
import { trackingOf, type EventSourcedAggregate } from './event-sourced-aggregate.js';

const DEFAULT_SIZE = 10_000;
const MAX_STALE_SHARE = 0.1;
/** Replaying a shorter stream costs about as much as asking whether it has changed. */
const LONG_STREAM = 100;

/**
 * Committed aggregates between commands. An instance is taken out while a command has it, and comes back
 * only after a commit or a refusal that changed nothing, so the state of a failed command is never seen again.
 */
@Injectable()
export class AggregateCache {
  private readonly aggregates = new Map<string, EventSourcedAggregate>();
  private readonly size: number;
  private readonly contested = new Set<string>();
  private staleShare = 0;
  private generation = 0;

  constructor(@Inject(OPTIONS) options: EventSourcingOptions) {
    this.size = options.maxCachedAggregates ?? DEFAULT_SIZE;
  }

  /** False while other nodes write so often, or to so long a stream, that catching up is cheaper than retrying. */
  trusts(id: string): boolean {
    return this.size > 0 && this.staleShare < MAX_STALE_SHARE && !this.contested.has(id);
  }

  /** Notes that a conflict has cost this aggregate a reload. */
  reloaded({ id, version }: EventSourcedAggregate): void {
    if (version < LONG_STREAM) return;
    this.contested.add(id);
    if (this.contested.size > this.size)
      this.contested.delete(this.contested.values().next().value as string);
  }

  /** Only an instance that was made here can be put in. */
  blank(type: AggregateClass, id: string): EventSourcedAggregate {
    const aggregate = new type(id);
    trackingOf(aggregate).generation = this.generation;
    return aggregate;
  }

  /** Forgets every aggregate, also those that commands have at the moment. */
  clear(): void {
    this.aggregates.clear();
    this.generation++;
  }

  has(type: AggregateClass, id: string): boolean {
    return this.aggregates.get(id)?.constructor === type;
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
    if (trackingOf(aggregate).generation !== this.generation) return;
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

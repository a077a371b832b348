import { Injectable } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { EventCodec } from '../events/event-codec.js';
import { traceLoad } from '../instrumentation/operations.js';
import { currentScope } from '../scope.js';
import { EventStore } from '../store/event-store.js';
import { assertStreamId } from '../store/stream-id.js';
import { Chaining } from '../unit-of-work/chaining.js';
import { StreamQueue } from '../unit-of-work/stream-queue.js';
import type { UnitOfWork } from '../unit-of-work/unit-of-work.js';
import { AggregateCache } from './aggregate-cache.js';
import {
  AggregateExistsError,
  AggregateNotFoundError,
  duplicateInstance,
  historyDiverged,
  WrongAggregateTypeError,
} from './aggregate-errors.js';
import { AggregateLoader } from './aggregate-loader.js';
import { aggregateTypeOf, type AggregateClass } from './aggregate.decorator.js';
import { readOnly, trackingOf, type EventSourcedAggregate } from './event-sourced-aggregate.js';
import { HeldAggregate } from './held-aggregate.js';

/**
 * Gives aggregates to the current command: one instance for each id, saved and version-checked when the
 * command ends. Outside a command they are read-only.
 */
@Injectable()
export class AggregateRepository {
  /** @internal */
  constructor(
    private readonly loader: AggregateLoader,
    private readonly cache: AggregateCache,
    private readonly queue: StreamQueue,
    private readonly codec: EventCodec,
    private readonly store: EventStore,
    private readonly chaining: Chaining,
  ) {}

  /** A new aggregate, without a query. If the id is in use, the command fails when it commits. */
  create<A extends EventSourcedAggregate>(type: AggregateClass<A>, id: string): A {
    assertStreamId(id, aggregateTypeOf(type).name);
    const { unit } = currentScope();
    if (!unit)
      throw new UsageError('no-unit-of-work', `A ${type.name} can be created only inside a command.`);
    unit.assertOpen();
    const known = unit.aggregates.get(id);
    if (known && trackingOf(known.aggregate).head) throw new AggregateExistsError(id);
    if (known && (known.aggregate.version > 0 || known.origin === 'created')) throw duplicateInstance(id);
    if (known) return instanceIn(known, type);
    if (unit.loading.has(id)) throw duplicateInstance(id);
    return instanceIn(this.hold(unit, this.cache.blank(type, id), 'created'), type);
  }

  /** Fails when the aggregate does not exist. */
  async load<A extends EventSourcedAggregate>(type: AggregateClass<A>, id: string): Promise<A> {
    const [aggregate] = await this.obtain(type, [id]);
    if (aggregate.version === 0) throw new AggregateNotFoundError(aggregateTypeOf(type).name, [id]);
    return aggregate;
  }

  /** In one query, in the order of the ids. The error names every id that does not exist. */
  async loadMany<A extends EventSourcedAggregate>(
    type: AggregateClass<A>,
    ids: readonly string[],
  ): Promise<A[]> {
    const aggregates = await this.obtain(type, ids);
    const missing = aggregates.filter(({ version }) => version === 0).map(({ id }) => id);
    if (missing.length > 0)
      throw new AggregateNotFoundError(aggregateTypeOf(type).name, [...new Set(missing)]);
    return aggregates;
  }

  /** Undefined when the aggregate does not exist. */
  async find<A extends EventSourcedAggregate>(type: AggregateClass<A>, id: string): Promise<A | undefined> {
    const [aggregate] = await this.obtain(type, [id]);
    return aggregate.version > 0 ? aggregate : undefined;
  }

  /** A new aggregate, at version 0, when it does not exist. */
  async loadOrCreate<A extends EventSourcedAggregate>(type: AggregateClass<A>, id: string): Promise<A> {
    return (await this.obtain(type, [id]))[0];
  }

  /** In a command, the answer is checked again at the commit, as every load is. */
  async exists(type: AggregateClass, id: string): Promise<boolean> {
    const { name } = aggregateTypeOf(type);
    assertStreamId(id, name);
    if (currentScope().unit) return (await this.find(type, id)) !== undefined;
    const [head] = await this.store.heads([id]);
    if (head && head.streamType !== name) throw new WrongAggregateTypeError(id, name, head.streamType);
    return head !== undefined;
  }

  /** Applies what others have stored since the aggregate was loaded. That version is then the one checked. */
  async refresh(aggregate: EventSourcedAggregate): Promise<void> {
    const { uncommitted, record, past } = trackingOf(aggregate);
    const name = aggregate.constructor.name;
    if (past) throw readOnly(name);
    if (uncommitted.length > 0) {
      throw new UsageError(
        'uncommitted-events',
        `This ${name} has uncommitted events. Refresh it before changing it.`,
      );
    }
    const held = currentScope().unit?.aggregates.get(aggregate.id);
    if (held?.aggregate !== aggregate && (record || this.cache.holds(aggregate))) {
      throw new UsageError('no-unit-of-work', `This ${name} belongs to another command. Load your own.`);
    }
    await this.catchUp([aggregate]);
    if (held?.aggregate === aggregate) held.rebase();
  }

  private obtain<A extends EventSourcedAggregate>(
    type: AggregateClass<A>,
    ids: readonly string[],
  ): Promise<A[]> {
    return traceLoad(aggregateTypeOf(type).name, ids.length, () => this.gather(type, ids));
  }

  private async gather<A extends EventSourcedAggregate>(
    type: AggregateClass<A>,
    ids: readonly string[],
  ): Promise<A[]> {
    const { name } = aggregateTypeOf(type);
    for (const id of ids) assertStreamId(id, name);
    const { unit } = currentScope();
    if (!unit) {
      const aggregates = new Map(ids.map((id) => [id, new type(id)]));
      await this.catchUp([...aggregates.values()]);
      return ids.map((id) => aggregates.get(id) as A);
    }

    unit.assertOpen();
    const ready = ids.length === 1 && this.takeAtOnce(unit, type, ids[0]);
    if (ready) return [instanceIn(ready, type)];
    // Another call in this command may be loading some of them already.
    const elsewhere = unit.loading.size > 0 ? ids.flatMap((id) => unit.loading.get(id) ?? []) : [];
    const unknown = [...new Set(ids)].filter((id) => !unit.aggregates.has(id) && !unit.loading.has(id));
    if (unknown.length > 0) {
      const loading = this.bringIn(unit, type, unknown);
      for (const id of unknown) unit.loading.set(id, loading);
      try {
        await loading;
      } finally {
        for (const id of unknown) unit.loading.delete(id);
      }
    }
    if (elsewhere.length > 0) await Promise.all(elsewhere);
    return ids.map((id) => instanceIn(unit.aggregates.get(id) as HeldAggregate, type));
  }

  /** The usual case: the aggregate is in the cache, and no other command has its turn on it. */
  private takeAtOnce(unit: UnitOfWork, type: AggregateClass, id: string): HeldAggregate | undefined {
    if (unit.retrying || unit.aggregates.has(id) || unit.loading.has(id)) return undefined;
    if (!this.cache.trusts(id) || !this.cache.has(type, id) || !this.queue.tryEnter(unit, id))
      return undefined;
    return this.hold(unit, this.cache.take(type, id) as EventSourcedAggregate, 'cache');
  }

  private async bringIn(unit: UnitOfWork, type: AggregateClass, ids: string[]): Promise<void> {
    const early = (): boolean =>
      ids.length === 1 && this.cache.trusts(ids[0]) && this.chaining.mayFollow(unit);
    const queued = await this.queue.enter(unit, ids, early);
    unit.assertOpen();
    if (queued && unit.predecessor) this.hold(unit, unit.predecessor.aggregate, 'cache');
    else await this.fetch(unit, type, ids);
    if (queued) this.chaining.watch(unit);
  }

  private async fetch(unit: UnitOfWork, type: AggregateClass, ids: string[]): Promise<void> {
    const loads = ids.map((id) => {
      const cached = this.cache.take(type, id);
      const trusted = cached !== undefined && !unit.retrying && this.cache.trusts(id);
      return { aggregate: cached ?? this.cache.blank(type, id), cachedVersion: cached?.version, trusted };
    });
    const behind = loads.filter(({ trusted }) => !trusted).map(({ aggregate }) => aggregate);
    const diverged = behind.length > 0 ? await this.loader.catchUp(behind) : [];
    if (diverged.length > 0) {
      // If one stream has another history now, so may any.
      this.cache.clear();
      const lost = loads.filter(({ aggregate }) => diverged.includes(aggregate));
      for (const load of lost) load.aggregate = this.cache.blank(type, load.aggregate.id);
      await this.catchUp(lost.map(({ aggregate }) => aggregate));
    }
    for (const { aggregate, cachedVersion, trusted } of loads) {
      if (cachedVersion === undefined && unit.retrying) this.cache.reloaded(aggregate);
      if (cachedVersion !== undefined && !trusted) this.cache.observe(aggregate.version !== cachedVersion);
      this.hold(unit, aggregate, trusted ? 'cache' : 'store');
    }
  }

  private async catchUp(aggregates: EventSourcedAggregate[]): Promise<void> {
    const [diverged] = await this.loader.catchUp(aggregates);
    if (diverged) throw historyDiverged(diverged.id);
  }

  private hold(
    unit: UnitOfWork,
    aggregate: EventSourcedAggregate,
    origin: HeldAggregate['origin'],
  ): HeldAggregate {
    return unit.hold(new HeldAggregate(aggregate, origin, unit, this.codec));
  }
}

function instanceIn<A extends EventSourcedAggregate>(held: HeldAggregate, type: AggregateClass<A>): A {
  const { aggregate } = held;
  if (aggregate.constructor !== type) {
    throw new WrongAggregateTypeError(aggregate.id, aggregateTypeOf(type).name, held.streamType);
  }
  // One that does not exist is checked when the command ends, so that a load says it was not found.
  if (held.head) held.assertExpectedVersion();
  return aggregate as A;
}

import { AggregateRoot } from '@nestjs/cqrs';
import { UsageError } from '../annals-error.js';
import { methodFor } from '../events/on.js';
import type { StreamHead } from '../store/stored-records.js';
import { aggregateTypeOf } from './aggregate.decorator.js';

/** What Annals knows about an instance. It is kept under a symbol, apart from the aggregate's own state. */
export interface Tracking {
  /** The last stored event that the state includes. */
  head?: StreamHead;
  uncommitted: object[];
  /** Set while a unit of work holds the instance. */
  record?: (event: object) => void;
  evolving: boolean;
  /** The version of the latest snapshot that was loaded or asked for. */
  snapshotVersion: number;
  /** How often the cache had been cleared when the instance was made. */
  generation?: number;
  /** Loaded as of a time or a version. */
  past?: boolean;
}

const TRACKING = Symbol('annals.tracking');

export function trackingOf(aggregate: EventSourcedAggregate): Tracking {
  return (aggregate as unknown as { [TRACKING]: Tracking })[TRACKING];
}

/** The base of aggregates. State changes only in `@On` methods, and the unit of work saves the events. */
export abstract class EventSourcedAggregate extends AggregateRoot {
  constructor(readonly id: string) {
    super();
    Object.defineProperty(this, TRACKING, {
      value: { uncommitted: [], evolving: false, snapshotVersion: 0 } satisfies Tracking,
    });
  }

  /** The number of events so far, the uncommitted ones included. */
  get version(): number {
    const { head, uncommitted } = trackingOf(this);
    return (head?.version ?? 0) + uncommitted.length;
  }

  /** Override to name values that no other aggregate may hold, such as `{ 'crm.email': this.email }`. */
  uniqueKeys(): Record<string, string | readonly string[] | null | undefined> {
    return {};
  }

  /** Records an event, and changes the state by it. */
  override apply(event: object): void {
    const { record, evolving, past } = trackingOf(this);
    const name = this.constructor.name;
    if (past) throw readOnly(name);
    if (evolving) {
      throw new UsageError(
        'apply-in-handler',
        `An @On method of ${name} applies an event. It would again on every load.`,
      );
    }
    if (!record) {
      throw new UsageError(
        'no-unit-of-work',
        `${event.constructor.name} would never be stored: no running command holds this ${name}. ` +
          'Get it from AggregateRepository inside a command, and await all work on it.',
      );
    }
    record(event);
  }

  override getUncommittedEvents(): object[] {
    return [...trackingOf(this).uncommitted];
  }

  /** Changes the state by events that have happened, without recording them. */
  override loadFromHistory(history: object[]): void {
    if (trackingOf(this).record) {
      throw new UsageError(
        'unrecorded-events',
        `A command holds this ${this.constructor.name}, so its state must follow its stream. Use apply().`,
      );
    }
    for (const event of history) evolve(this, event);
  }

  /** Does nothing: the unit of work commits when the command ends. */
  override commit(): void {}

  override uncommit(): void {
    throw new UsageError(
      'uncommitted-events',
      'Applied events cannot be taken back. Throw to fail the command.',
    );
  }
}

export function readOnly(name: string): UsageError {
  return new UsageError(
    'read-only',
    `This ${name} is as it was in the past, and cannot change. Load the present one.`,
  );
}

export function evolve(aggregate: EventSourcedAggregate, event: object): void {
  const method = methodFor(aggregate, event);
  if (!method) return evolveByDeclaration(aggregate, event);
  const tracking = trackingOf(aggregate);
  tracking.evolving = true;
  try {
    if (!(method.call(aggregate, event) instanceof Promise)) return;
    throw new UsageError(
      'async-handler',
      `The @On method of ${aggregate.constructor.name} for ${event.constructor.name} must not be async.`,
    );
  } finally {
    tracking.evolving = false;
  }
}

function evolveByDeclaration(aggregate: EventSourcedAggregate, event: object): void {
  const { copies, ignores, type } = aggregateTypeOf(aggregate.constructor);
  const isThis = (candidate: unknown): boolean => candidate === event.constructor;
  if (copies?.some(isThis)) {
    const fields = Object.entries(event).filter(([field]) => field !== 'id' && field !== 'version');
    Object.assign(aggregate, Object.fromEntries(fields));
  } else if (!ignores?.some(isThis)) {
    const { name } = event.constructor;
    throw new UsageError(
      'unhandled-event',
      `${type.name} does not handle ${name}. Add an @On(${name}) method, or list it under ignores in @Aggregate.`,
    );
  }
}

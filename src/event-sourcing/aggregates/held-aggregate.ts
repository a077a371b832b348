import { UsageError } from '../annals-error.js';
import type { EventCodec } from '../events/event-codec.js';
import { currentScope } from '../scope.js';
import {
  headAt,
  positioned,
  type NewEvent,
  type StreamHead,
  type UniqueKey,
} from '../store/stored-records.js';
import type { UnitOfWork } from '../unit-of-work/unit-of-work.js';
import { aggregateTypeOf } from './aggregate.decorator.js';
import { evolve, trackingOf, type EventSourcedAggregate } from './event-sourced-aggregate.js';
import { claimsOf, toUniqueKey } from './unique-keys.js';

/** An aggregate while a unit of work has it. */
export class HeldAggregate {
  readonly streamType: string;
  private storedClaims: string[];
  private released = false;
  /** The head that the next command was given. It has no position before the commit. */
  private promised?: StreamHead;

  constructor(
    readonly aggregate: EventSourcedAggregate,
    /** `created` and `cache` have not been compared with the store. */
    readonly origin: 'created' | 'cache' | 'store',
    private readonly unit: UnitOfWork,
    private readonly codec: EventCodec,
  ) {
    this.streamType = aggregateTypeOf(aggregate.constructor).name;
    this.storedClaims = claimsOf(aggregate);
    trackingOf(aggregate).record = (event) => this.record(event);
  }

  /** The last stored event that the command's decisions rest on. */
  get head(): StreamHead | undefined {
    return trackingOf(this.aggregate).head;
  }

  assertExpectedVersion(): void {
    this.unit.assertVersion(this.aggregate.id, this.head);
  }

  /** Takes the present state as the stored one. */
  rebase(): void {
    this.storedClaims = claimsOf(this.aggregate);
  }

  /** All the keys that the aggregate holds now, or undefined if they are the stored ones. */
  changedKeys(): UniqueKey[] | undefined {
    if (trackingOf(this.aggregate).uncommitted.length === 0) return undefined;
    const claims = claimsOf(this.aggregate);
    return claims.join() === this.storedClaims.join() ? undefined : claims.map(toUniqueKey);
  }

  /** Whether the instance has gone on to another command before the commit. */
  get handedOver(): boolean {
    return this.promised !== undefined;
  }

  /** Gives the instance up, as it will be once `last` is stored. */
  handOver(last: NewEvent): EventSourcedAggregate {
    const head = headAt(positioned(last, 0));
    this.committed(head);
    this.release();
    this.promised = head;
    return this.aggregate;
  }

  committed(head: StreamHead): void {
    if (this.promised) return void Object.assign(this.promised, head);
    const tracking = trackingOf(this.aggregate);
    tracking.head = head;
    tracking.uncommitted = [];
  }

  /** Safe to repeat, even after the instance has gone on to another command. */
  release(): void {
    if (!this.released) trackingOf(this.aggregate).record = undefined;
    this.released = true;
  }

  private record(event: object): void {
    const { aggregate, unit } = this;
    if (currentScope().unit !== unit) {
      throw new UsageError(
        'not-awaited',
        `This ${aggregate.constructor.name} belongs to another command. Await all work, and keep no aggregate.`,
      );
    }
    unit.assertOpen();
    const captured = this.codec.capture(event);
    // The state changes by the stored form, as it will on every load.
    const copy = this.codec.revive(captured);
    try {
      evolve(aggregate, copy);
    } catch (error) {
      // The state may be half changed, so it must not be committed or cached even if this is caught.
      unit.fail(error);
      throw error;
    }
    trackingOf(aggregate).uncommitted.push(copy);
    unit.append(aggregate.id, this.streamType, captured, true);
  }
}

import { Aggregate } from '../aggregates/aggregate.decorator.js';
import { EventSourcedAggregate } from '../aggregates/event-sourced-aggregate.js';
import { DomainEvent } from '../events/domain-event.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { On } from '../events/on.js';

/** A process has handled an event. It points to the event and copies none of its fields, so erasure reaches all. */
@DomainEvent('annals.ProcessAdvanced')
export class ProcessAdvanced {
  constructor(
    readonly eventId: string,
    readonly streamId: string,
    readonly streamVersion: number,
    readonly position: number,
    readonly finished: boolean,
  ) {}
}

/** All that is stored of one instance of a process manager. */
@Aggregate('annals.Process')
export class ProcessRecord extends EventSourcedAggregate {
  /** The events since it last finished, in the order in which it handled them. */
  steps: ProcessAdvanced[] = [];
  private readonly handled = new Set<string>();

  /** A reset brings such events again. */
  hasHandled({ id }: EventEnvelope): boolean {
    return this.handled.has(id);
  }

  /** Whether it had begun at that point of the log. Retries and partitions bring events out of order. */
  beganBy({ position }: EventEnvelope): boolean {
    return this.steps.some((step) => step.position <= position);
  }

  advance({ id, streamId, version, position }: EventEnvelope, finished: boolean): void {
    this.apply(new ProcessAdvanced(id, streamId, version, position, finished));
  }

  @On(ProcessAdvanced)
  protected advanced(step: ProcessAdvanced): void {
    this.handled.add(step.eventId);
    if (step.finished) this.steps = [];
    else this.steps.push(step);
  }
}

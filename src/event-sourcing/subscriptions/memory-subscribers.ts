import { Injectable, Logger, Optional } from '@nestjs/common';
import { Database } from '../database/database.js';
import { EventDelivery } from '../delivery/event-delivery.js';
import { envelop, EventCodec } from '../events/event-codec.js';
import { framesOf } from '../privacy/scrub-failure.js';
import type { StoredEvent } from '../store/stored-records.js';
import { Activity } from '../unit-of-work/activity.js';
import { describeFailure } from './describe-failure.js';
import { Handover } from './handover.js';
import { SubscriberRegistry } from './subscriber-registry.js';
import type { Subscriber } from './subscriber.js';
import { ThisNode } from './this-node.js';

const MAX_KEPT_ERRORS = 100;

/** On a store without a database there are no checkpoints: subscribers get each commit in order, once. */
@Injectable()
export class MemorySubscribers {
  private readonly logger = new Logger('Annals');
  private readonly queues = new Map<string, Promise<void>>();
  private readonly errors: unknown[] = [];

  constructor(
    delivery: EventDelivery,
    node: ThisNode,
    private readonly registry: SubscriberRegistry,
    private readonly handover: Handover,
    private readonly codec: EventCodec,
    private readonly activity: Activity,
    @Optional() database?: Database,
  ) {
    if (!database && node.works) delivery.onCommit((events) => this.enqueue(events));
  }

  /** Waits for all subscribers, also for what they cause. Gives the errors since the last call. */
  async drained(): Promise<unknown[]> {
    while (this.queues.size > 0) await Promise.all(this.queues.values());
    return this.errors.splice(0);
  }

  isBusy(name: string): boolean {
    return this.queues.has(name);
  }

  private enqueue(events: readonly StoredEvent[]): void {
    for (const subscriber of this.registry.all()) {
      const { name, types } = subscriber;
      const names = types && this.codec.storedNames(types);
      const wanted = events.filter(({ type }) => names?.includes(type) ?? true);
      if (wanted.length === 0 || subscriber.runsHere?.() === false) continue;
      const before = this.queues.get(name);
      const queue: Promise<void> = this.activity.reaction(async () => {
        await before;
        for (const event of wanted) await this.handle(subscriber, event);
        if (this.queues.get(name) === queue) this.queues.delete(name);
      });
      this.queues.set(name, queue);
    }
  }

  private async handle(subscriber: Subscriber, stored: StoredEvent): Promise<void> {
    const events = [envelop(stored, this.codec.revive(stored))];
    try {
      if (subscriber.mode === 'unit') await this.handover.inUnit(subscriber, events);
      if (subscriber.mode === 'outside') await subscriber.handle(events, new AbortController().signal);
    } catch (error) {
      if (this.errors.length < MAX_KEPT_ERRORS) this.errors.push(error);
      const what = `The subscriber ${subscriber.name} failed at position ${stored.position}.`;
      this.logger.error(`${what} ${describeFailure(error, events)}`, framesOf(error));
    }
  }
}

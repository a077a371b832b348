import type { OnApplicationShutdown, OnModuleInit, Type } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { eventTypes } from '../events/event-types.js';
import type { PayloadCodec } from '../serialization/payload-codec.js';
import type { SubscriberRegistry } from '../subscriptions/subscriber-registry.js';
import type { SubscriberOptions } from '../subscriptions/subscriber.js';
import { checkCloudEventOptions, toCloudEvent, type CloudEventOptions } from './cloud-event.js';
import { inStreamOrder } from './in-stream-order.js';
import type { RelayTarget } from './relay-target.js';

/** Which events go to other services, and where. */
export interface RelayOptions
  extends
    CloudEventOptions,
    Pick<SubscriberOptions, 'name' | 'from' | 'partitions' | 'backoffMs' | 'maxBackoffMs'> {
  /** Event classes or stored names. Nothing else leaves. */
  readonly events: readonly (Type<object> | string)[];
  readonly target: RelayTarget;
}

/** A durable subscriber that never gives an event up: an outage, however long, only adds to its lag. */
export class Relay implements OnModuleInit, OnApplicationShutdown {
  constructor(
    private readonly options: RelayOptions,
    private readonly registry: SubscriberRegistry,
    private readonly payloads: PayloadCodec,
  ) {}

  async onModuleInit(): Promise<void> {
    const { name, events, target, from, partitions, backoffMs = 200, maxBackoffMs = 5000 } = this.options;
    checkOptions(this.options);
    await target.prepare?.();
    this.registry.register({
      ...{ name, partitions, backoffMs, maxBackoffMs },
      mode: 'outside',
      types: events,
      from: from ?? 'now',
      retries: Infinity,
      outsideEffects: true,
      handle: (batch, signal) => inStreamOrder(batch, signal, (event) => this.send(event)),
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.options.target?.close?.();
  }

  private async send(event: EventEnvelope): Promise<void> {
    const { options, payloads } = this;
    await options.target.publish(toCloudEvent(event, options, payloads));
  }
}

function checkOptions(options: RelayOptions): void {
  const { name, events, target } = options;
  if (!Array.isArray(events) || events.length === 0)
    throw new UsageError('invalid-option', `The relay "${name}" needs the list of events that it sends.`);
  const unknown = options.events.find(
    (event): event is string => typeof event === 'string' && !eventTypes.named(event),
  );
  if (unknown !== undefined)
    throw new UsageError(
      'unknown-event',
      `The relay "${name}" lists "${unknown}", which no event class claims.`,
    );
  if (typeof target?.publish !== 'function')
    throw new UsageError('invalid-option', `The relay "${name}" needs a target, such as a JetStreamTarget.`);
  checkCloudEventOptions(name, options);
}

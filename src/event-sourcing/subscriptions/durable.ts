import { Injectable, type OnModuleInit, type Type } from '@nestjs/common';
import type { IEventHandler } from '@nestjs/cqrs';
import { UsageError } from '../annals-error.js';
import { DELIVERED_ELSEWHERE } from '../delivery/event-delivery.js';
import { EventCatalog } from '../events/event-catalog.js';
import { unwrap } from '../events/event-envelope.js';
import { nameClash } from '../events/stored-name.js';
import { showable } from '../privacy/showable.js';
import { Providers } from '../providers.js';
import { SubscriberRegistry } from './subscriber-registry.js';
import type { SubscriberOptions } from './subscriber.js';

const DURABLE = Symbol('annals.durable');
/** Where `@EventsHandler` keeps its event classes. @nestjs/cqrs does not export the key. */
export const HANDLED_EVENTS = '__eventsHandler__';

/** Makes an `@EventsHandler` a subscriber with a checkpoint, which misses no event over restarts and nodes. */
export function Durable(options: SubscriberOptions): ClassDecorator {
  return (target) => {
    Reflect.defineMetadata(DURABLE, { ...options }, target);
    Reflect.defineMetadata(DELIVERED_ELSEWHERE, true, target);
  };
}

/** Registers the application's `@Durable` handlers. */
@Injectable()
export class DurableHandlers implements OnModuleInit {
  constructor(
    private readonly providers: Providers,
    private readonly registry: SubscriberRegistry,
    private readonly catalog: EventCatalog,
  ) {}

  onModuleInit(): void {
    const owners = new Map<string, string>();
    for (const { type, mark, instance, resolve } of this.providers.marked<SubscriberOptions>(DURABLE)) {
      const types = Reflect.getMetadata(HANDLED_EVENTS, type) as Type<object>[] | undefined;
      if (!types?.length || (instance && !('handle' in instance)))
        throw new UsageError(
          'invalid-subscriber',
          `${type.name} is @Durable, so it needs @EventsHandler(SomeEvent) and a method handle().`,
        );
      for (const event of types) this.catalog.of(event);
      const rival = owners.get(mark.name);
      if (rival) throw nameClash(mark.name, [rival, type.name]);
      owners.set(mark.name, type.name);
      this.registry.register({
        ...mark,
        types,
        mode: 'unit',
        handle: async (event) =>
          ((instance ?? (await resolve())) as IEventHandler).handle(unwrap(showable(event))) as unknown,
      });
    }
  }
}

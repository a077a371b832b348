import { Inject, Injectable, Logger, type OnModuleInit, type Type } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { AsyncContext, type EventBus, type IEventHandler } from '@nestjs/cqrs';
import { EventCodec, envelop } from '../events/event-codec.js';
import { unwrap, type EventEnvelope } from '../events/event-envelope.js';
import { traceHandler } from '../instrumentation/operations.js';
import { causedBy } from '../metadata/metadata.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { confidentialIn, framesOf, scrubbedMessage } from '../privacy/scrub-failure.js';
import { showable } from '../privacy/showable.js';
import { Providers } from '../providers.js';
import { currentScope, inScope, ROOT_SCOPE } from '../scope.js';
import { deepFreeze } from '../serialization/payload.js';
import type { StoredEvent } from '../store/stored-records.js';
import { Activity } from '../unit-of-work/activity.js';
import { joinBuses } from './join-buses.js';
import { keepSagasAlive } from './keep-sagas-alive.js';

/** Gets events after their commit, at most once, in this process. Without a filter it gets all. */
export interface Publisher {
  /** Names it in logs. */
  readonly name: string;
  filter?(event: EventEnvelope): boolean;
  publish(event: EventEnvelope): unknown;
}

/** Marks an `@EventsHandler` class that gets its events in another way, so that the bus leaves it alone. */
export const DELIVERED_ELSEWHERE = Symbol('annals.deliveredElsewhere');

type Wrapper = Parameters<EventBus['bind']>[0];

/** Hands committed events to Nest's `EventBus` and to the configured publishers. */
@Injectable()
export class EventDelivery implements OnModuleInit {
  private readonly logger = new Logger('Annals');
  private readonly listeners = new Set<(events: readonly StoredEvent[]) => void>();
  private readonly storedForms = new WeakMap<object, StoredEvent>();
  private buses?: ReturnType<typeof joinBuses>;
  private unsubscribe?: () => void;

  constructor(
    private readonly providers: Providers,
    private readonly codec: EventCodec,
    private readonly activity: Activity,
    private readonly moduleRef: ModuleRef,
    @Inject(OPTIONS) private readonly options: EventSourcingOptions,
  ) {}

  onModuleInit(): void {
    this.buses = joinBuses(this.providers);
    const bus = this.buses.events;
    this.holdBackUntilCommit(bus);
    this.isolateHandlers(bus);
    keepSagasAlive(bus, (saga, event, exception) => this.report(`The saga ${saga}`, event, exception));
    // Nest unsubscribes handlers at the start of a shutdown, while commands are still draining.
    this.unsubscribe = bus.onModuleDestroy.bind(bus);
    bus.onModuleDestroy = () => undefined;
  }

  /** Calls the listener after each commit of this process that stored events. Returns the way to stop. */
  onCommit(listener: (events: readonly StoredEvent[]) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Never throws: the commit stands, whatever happens here. */
  deliver(events: readonly StoredEvent[], callbacks: readonly (() => void)[]): void {
    inScope(ROOT_SCOPE, () => {
      if (events.length > 0)
        for (const listener of this.listeners)
          this.guard('A commit listener', events, () => listener(events));
      for (const event of events) inScope({ metadata: causedBy(event) }, () => this.publish(event));
      for (const callback of callbacks) this.guard('A callback', callback, callback);
    });
  }

  close(): void {
    this.unsubscribe?.();
  }

  private publish(stored: StoredEvent): void {
    // Sagas share this one copy, so it is frozen throughout.
    const event = deepFreeze(unwrap(this.copyOf(stored)));
    this.storedForms.set(event, stored);
    this.guard('The event bus', event, () => this.buses?.events.publish(event));
    for (const publisher of this.options.publishers ?? []) {
      this.guard(`The publisher ${publisher.name}`, event, () => {
        const envelope = this.copyOf(stored);
        return (
          (publisher.filter?.(envelope) ?? true) &&
          traceHandler(publisher.name, stored, () => publisher.publish(envelope))
        );
      });
    }
  }

  private copyOf(stored: StoredEvent): EventEnvelope {
    return showable(envelop(stored, this.codec.revive(stored)));
  }

  /** What a handler itself publishes on the bus also waits for the commit, whichever publisher the host sets. */
  private holdBackUntilCommit(bus: EventBus): void {
    const [one, all] = [bus.publish.bind(bus), bus.publishAll.bind(bus)] as ((
      ...args: unknown[]
    ) => unknown)[];
    const later = (publish: () => unknown): unknown => {
      const { unit, metadata } = currentScope();
      return unit ? unit.afterCommit(() => inScope({ metadata }, publish)) : publish();
    };
    bus.publish = (...args: unknown[]) => later(() => one(...args));
    bus.publishAll = (events: object[], ...rest: unknown[]) => {
      const copy = [...(events ?? [])];
      return later(() => all(copy, ...rest));
    };
  }

  /** Gives each handler its own copy of a stored event, counts it as work to drain, and names it on failure. */
  private isolateHandlers(bus: EventBus): void {
    const bind = bus.bind.bind(bus);
    bus.bind = (wrapper, id) => {
      const type = (wrapper.instance?.constructor ?? wrapper.metatype) as Type<IEventHandler>;
      // Nest takes an alias for one more handler.
      if (wrapper.isAlias || Reflect.getMetadata(DELIVERED_ELSEWHERE, type)) return;
      const run = async (event: object): Promise<unknown> => {
        const handler =
          wrapper.isDependencyTreeStatic() && !wrapper.isTransient
            ? wrapper.instance
            : await this.moduleRef.resolve(type, (AsyncContext.of(event) ?? new AsyncContext()).id, {
                strict: false,
              });
        return handler.handle(event) as unknown;
      };
      const handle = (event: object): unknown => {
        const stored = this.storedForms.get(event);
        if (!stored) return run(event);
        return this.guard(type.name, event, () =>
          traceHandler(type.name, stored, () => run(unwrap(this.copyOf(stored)))),
        );
      };
      bind(
        { isDependencyTreeStatic: () => true, instance: { handle }, constructor: type } as unknown as Wrapper,
        id,
      );
    };
  }

  private guard(who: string, cause: object, work: () => unknown): void {
    const report = (exception: unknown): void => this.report(who, cause, exception);
    try {
      const pending = work() as Partial<PromiseLike<unknown>> | undefined;
      if (pending?.then) this.activity.reaction(() => pending).catch(report);
    } catch (exception) {
      report(exception);
    }
  }

  private report(who: string, cause: object, exception: unknown): void {
    const message = scrubbedMessage(
      exception,
      confidentialIn({ ...this.storedForms.get(cause), data: cause }),
    );
    const stack = `${(exception as Error | undefined)?.name ?? 'Error'}: ${message}\n${framesOf(exception) ?? ''}`;
    this.logger.error(`${who} failed on ${cause.constructor.name} after the commit, which stands.`, stack);
    this.buses?.failures.publish({ cause, exception });
  }
}

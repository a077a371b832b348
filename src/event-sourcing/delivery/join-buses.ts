import { CommandBus, EventBus, QueryBus, UnhandledExceptionBus } from '@nestjs/cqrs';
import type { Type } from '@nestjs/common';
import type { Subject } from 'rxjs';
import type { Providers } from '../providers.js';

type AnyBus = { readonly subject$: Pick<Subject<never>, 'next'> & Pick<Subject<unknown>, 'subscribe'> };

/**
 * A host's `CqrsModule.forRoot()` makes a second set of buses, and the order of imports decides which set a
 * provider is given. This makes them act as one: that with the host's options. Gives the buses that lead.
 */
export function joinBuses(providers: Providers): { events: EventBus; failures: UnhandledExceptionBus } {
  const join = <Bus extends AnyBus>(type: Type<Bus>, defer: (bus: Bus, leader: Bus) => void): Bus => {
    const buses = providers.instancesOf(type);
    const leader = buses.find((bus) => Reflect.get(bus, 'options') !== undefined) ?? buses[0];
    for (const bus of buses.filter((other) => other !== leader)) {
      shareSubject(bus, leader);
      defer(bus, leader);
    }
    return leader;
  };
  join(CommandBus, sharePublisher);
  join(QueryBus, sharePublisher);
  return {
    events: join(EventBus, deferEvents),
    failures: join<UnhandledExceptionBus>(UnhandledExceptionBus, sharePublisher),
  };
}

/** What is put on either bus reaches the subscribers of both, once. */
function shareSubject({ subject$ }: AnyBus, leader: AnyBus): void {
  leader.subject$.subscribe(subject$.next.bind(subject$) as (message: unknown) => void);
  subject$.next = (message) => leader.subject$.next(message);
}

function sharePublisher(bus: { publisher: unknown }, leader: { publisher: unknown }): void {
  bus.publisher = leader.publisher;
}

function deferEvents(bus: EventBus, leader: EventBus): void {
  // Nest would give every handler and saga to each bus.
  bus.register = bus.registerSagas = () => undefined;
  for (const method of ['publish', 'publishAll'] as const)
    bus[method] = (...args: unknown[]): unknown => Reflect.apply(leader[method], leader, args);
  Object.defineProperty(bus, 'publisher', {
    get: () => leader.publisher,
    set: (publisher: EventBus['publisher']) => (leader.publisher = publisher),
  });
}

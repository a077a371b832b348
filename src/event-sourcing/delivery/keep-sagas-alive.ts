import type { EventBus, ISaga } from '@nestjs/cqrs';
import { catchError, isObservable, tap } from 'rxjs';

/**
 * Nest ends a saga at its first error, so one bad event would silence it until the next start. Here it is
 * subscribed again instead, unless it failed without having had an event, as it then would for ever.
 */
export function keepSagasAlive(
  bus: EventBus,
  report: (saga: string, lastEvent: object, exception: unknown) => void,
): void {
  const registry = bus as unknown as { registerSaga(saga: ISaga): void };
  const register = registry.registerSaga.bind(bus);
  registry.registerSaga = (saga) => {
    const lasting: ISaga = (events) => {
      let lastEvent: object | undefined;
      const commands = saga(events.pipe(tap((event) => (lastEvent = event))));
      if (!isObservable(commands)) return commands;
      return commands.pipe(
        catchError((exception: unknown, again) => {
          if (!lastEvent) throw exception;
          report(saga.name, lastEvent, exception);
          lastEvent = undefined;
          return again;
        }),
      );
    };
    register(Object.defineProperty(lasting, 'name', { value: saga.name }));
  };
}

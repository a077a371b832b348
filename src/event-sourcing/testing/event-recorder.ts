import type { INestApplicationContext } from '@nestjs/common';
import { EventBus } from '@nestjs/cqrs';

/** What an application has published on its `EventBus`. `envelopeOf` works on the stored ones. */
export interface EventRecorder {
  /** In the order of their publication. */
  readonly events: readonly object[];
  /** Forgets what was recorded so far. */
  clear(): void;
  stop(): void;
}

/** Records the events that a running application publishes from now on. */
export function recordEvents(app: Pick<INestApplicationContext, 'get'>): EventRecorder {
  let events: object[] = [];
  // An application's buses act as one, so any of them has every event.
  const subscription = app.get(EventBus).subscribe((event) => events.push(event));
  return {
    get events() {
      return [...events];
    },
    clear: () => void (events = []),
    stop: () => subscription.unsubscribe(),
  };
}

import type { INestApplicationContext } from '@nestjs/common';
import { MemorySubscribers } from '../../subscriptions/memory-subscribers.js';
import { Activity } from '../../unit-of-work/activity.js';
import { EventStore } from '../../store/event-store.js';

const PATIENCE_MS = 60_000;

/** Waits for handlers, sagas and subscribers, which can set each other off. Gives the subscribers' errors. */
export async function settleReactions(app: INestApplicationContext): Promise<unknown[]> {
  const head = async (): Promise<number> => (await app.get(EventStore).frontier()).head;
  const deadline = Date.now() + PATIENCE_MS;
  const errors: unknown[] = [];
  for (;;) {
    const before = await head();
    errors.push(...(await app.get(MemorySubscribers).drained()));
    await app.get(Activity).idle(deadline - Date.now());
    if (before === (await head()) || Date.now() > deadline) return errors;
  }
}

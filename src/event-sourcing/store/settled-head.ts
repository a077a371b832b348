import { setTimeout as sleep } from 'node:timers/promises';
import type { EventStore, Frontier } from './event-store.js';

/**
 * Waits until all that is committed now is settled, which takes as long as the slowest append under way.
 * When patience runs out, the answer's `settled` is still below its `head`.
 */
export async function settle(store: EventStore, patienceMs = Infinity): Promise<Frontier> {
  const deadline = Date.now() + patienceMs;
  const { head, settled: first } = await store.frontier();
  let settled = first;
  for (let pause = 1; settled < head && Date.now() < deadline; pause = Math.min(pause * 2, 100)) {
    await sleep(pause);
    settled = Math.max(settled, (await store.frontier()).settled);
  }
  return { head, settled: Math.min(settled, head) };
}

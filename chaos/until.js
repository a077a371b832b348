import { setTimeout as sleep } from 'node:timers/promises';

/** Waits until `look` gives something, and throws once the run is aborted. */
export async function until(signal, look, pauseMs = 20) {
  for (;;) {
    signal.throwIfAborted();
    const found = await look();
    if (found) return found;
    await sleep(pauseMs);
  }
}

import { AsyncLocalStorage } from 'node:async_hooks';
import { Clock } from '../event-sourcing/index.js';

const pretended = new AsyncLocalStorage<Date>();

/** The real time, except inside `backdated`. */
export class DemoClock extends Clock {
  override now(): Date {
    return pretended.getStore() ?? super.now();
  }
}

/** Records what `work` commits at another time. Whatever else runs meanwhile keeps the real one. */
export function backdated<Result>(time: Date, work: () => Promise<Result>): Promise<Result> {
  return pretended.run(time, work);
}

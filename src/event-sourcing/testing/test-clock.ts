import { UsageError } from '../annals-error.js';
import { Clock } from '../clock.js';

/** A clock that stands still until a test moves it. Pass it as the module's `clock`. */
export class TestClock extends Clock {
  private time = 0;

  constructor(start: Date | string = new Date()) {
    super();
    this.set(start);
  }

  override now(): Date {
    return new Date(this.time);
  }

  set(time: Date | string): void {
    const next = new Date(time).getTime();
    if (Number.isNaN(next))
      throw new UsageError('invalid-time', `The clock cannot be set to ${String(time)}.`);
    this.time = next;
  }

  advance(milliseconds: number): void {
    this.set(new Date(this.time + milliseconds));
  }
}

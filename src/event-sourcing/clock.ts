/** The time that events are recorded with. Tests replace it. */
export class Clock {
  now(): Date {
    return new Date();
  }
}

import type { NewEvent, StreamEvent } from '../store/stored-records.js';

/** The outermost layer of a stored event: encryption. Both methods return new rows, in the same order. */
export abstract class EventProtection {
  /** Runs last before the write, after the host's serializer steps. */
  abstract seal(events: readonly NewEvent[]): Promise<readonly NewEvent[]>;

  /** Runs first after a read, before serializer steps and upcasters. */
  abstract open<Row extends StreamEvent>(rows: readonly Row[]): Promise<readonly Row[]>;
}

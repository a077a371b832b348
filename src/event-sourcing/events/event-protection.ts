import type { StreamEvent } from '../store/stored-records.js';

/** The outermost layer of a stored event: encryption. It is put on at the commit, with the keys that it needs. */
export abstract class EventProtection {
  /** Runs first after a read, before serializer steps and upcasters. Gives the rows in the same order. */
  abstract open<Row extends StreamEvent>(rows: readonly Row[]): Promise<readonly Row[]>;
}

import { Injectable } from '@nestjs/common';
import type { Write } from '../store/event-store.js';
import { WriteConflictError } from '../store/store-errors.js';
import { StreamQueue } from './stream-queue.js';
import type { UnitOfWork } from './unit-of-work.js';

/**
 * Lets the commands that queue for one aggregate share a commit: the next decides while the write of the last
 * is still on its way. Its own write expects that one's last event, so it is stored only if that one is, and
 * its result or refusal is held back until that is known.
 *
 * The database does not show the earlier write yet, so this is only for handlers that decide without waiting
 * for anything. Each kind of command is watched while it queues, and one that has ever waited is never chained.
 */
@Injectable()
export class Chaining {
  private readonly decidesAtOnce = new Map<string | undefined, boolean>();

  constructor(private readonly queue: StreamQueue) {}

  mayFollow({ command, retrying }: UnitOfWork): boolean {
    return !retrying && this.decidesAtOnce.get(command) === true;
  }

  /** Call from a promise's callback: the tick then comes once nothing is left that can run without waiting. */
  watch(unit: UnitOfWork): void {
    if (unit.command === undefined) return;
    unit.waited = false;
    process.nextTick(() => (unit.waited = true));
  }

  /** When the handler has ended. Fails with `WriteConflictError` if it may have read what lags behind its aggregate. */
  review({ command, waited, predecessor }: UnitOfWork): void {
    if (waited === undefined) return;
    if (waited || !this.decidesAtOnce.has(command)) this.decidesAtOnce.set(command, !waited);
    if (waited && predecessor) throw new WriteConflictError([predecessor.aggregate.id]);
  }

  /** When the store has the write, and has yet to answer. */
  offer(unit: UnitOfWork, write: Write, result: unknown): void {
    const last = write.events.at(-1);
    if (!last || write.expected.length > 1 || write.uniqueKeys.length > 0) return;
    // A result or a callback could lead to the aggregate, and so show the changes of later commands.
    if (Object(result) === result || unit.committedCallbacks.length > 0) return;
    if (unit.connected || unit.schedule || unit.erasing.size > 0 || unit.statements.length > 0) return;
    unit.offered = last;
    this.queue.passEarly(last.streamId);
  }
}

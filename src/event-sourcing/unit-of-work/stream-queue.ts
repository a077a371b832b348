import { Injectable } from '@nestjs/common';
import type { UnitOfWork } from './unit-of-work.js';

/** After this long without its turn a command goes ahead, in case the holder is waiting for it. */
const PATIENCE_MS = 10_000;

/**
 * Makes the commands of one process take turns on a stream instead of colliding. It only saves retries:
 * the version check keeps things right, so a unit of work that could cause a deadlock by waiting does not.
 */
@Injectable()
export class StreamQueue {
  /** A stream is taken while it has an entry, which lists those who wait for it. */
  private readonly streams = new Map<string, Set<() => void>>();
  private readonly taken = new Map<UnitOfWork, string[]>();

  async enter(unit: UnitOfWork, streamIds: readonly string[]): Promise<void> {
    const mayWait = !this.taken.has(unit) && !unit.connected;
    const own = this.taken.get(unit) ?? [];
    this.taken.set(unit, own);
    for (const id of [...streamIds].sort()) {
      const waiting = this.streams.get(id);
      if (!waiting) this.streams.set(id, new Set());
      else if (!mayWait || unit.connected || own.includes(id) || !(await turnAmong(waiting))) continue;
      if (this.taken.get(unit) !== own) return this.pass(id);
      own.push(id);
    }
  }

  leave(unit: UnitOfWork): void {
    for (const id of this.taken.get(unit) ?? []) this.pass(id);
    this.taken.delete(unit);
  }

  private pass(id: string): void {
    const [next] = this.streams.get(id) ?? [];
    if (next) next();
    else this.streams.delete(id);
  }
}

function turnAmong(waiting: Set<() => void>): Promise<boolean> {
  return new Promise((resolve) => {
    const finish = (isTurn: boolean): void => {
      clearTimeout(timer);
      waiting.delete(wake);
      resolve(isTurn);
    };
    const wake = (): void => finish(true);
    const timer = setTimeout(finish, PATIENCE_MS, false);
    waiting.add(wake);
  });
}

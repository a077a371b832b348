import { Injectable } from '@nestjs/common';
import type { UnitOfWork } from './unit-of-work.js';

/** After this long without its turn a command goes ahead, in case the holder is waiting for it. */
const PATIENCE_MS = 10_000;

interface Waiter {
  readonly unit: UnitOfWork;
  /** Whether it can go on from the holder's changes before those are committed. */
  readonly early?: () => boolean;
  readonly wake: () => void;
}

interface Turn {
  holder: UnitOfWork;
  waiting?: Set<Waiter>;
}

/**
 * Makes the commands of one process take turns on a stream instead of colliding. It only saves retries:
 * the version check keeps things right, so a unit of work that could cause a deadlock by waiting does not.
 */
@Injectable()
export class StreamQueue {
  private readonly turns = new Map<string, Turn>();

  /** Takes the stream if it is free. A unit that queues takes its streams in order, and so none beside those. */
  tryEnter(unit: UnitOfWork, id: string): boolean {
    return !unit.queuing && this.take(unit, id);
  }

  /** Tells whether it had to wait. */
  async enter(unit: UnitOfWork, streamIds: readonly string[], early?: () => boolean): Promise<boolean> {
    if (unit.queuing) return false;
    const mayWait = !unit.turns && !unit.connected;
    const own = (unit.turns ??= []);
    let waited = false;
    for (const id of [...streamIds].sort()) {
      if (this.take(unit, id) || !mayWait || unit.connected || own.includes(id)) continue;
      waited = unit.queuing = true;
      const isTurn = await this.wait(id, unit, early);
      if (unit.turns !== own) {
        if (isTurn) this.pass(id);
        break;
      }
      if (isTurn) own.push(id);
    }
    unit.queuing = false;
    return waited;
  }

  /** Passes the stream on, with its aggregate, if the holder's write is on its way and the next can follow it. */
  passEarly(id: string): void {
    const turn = this.turns.get(id);
    if (!turn?.waiting) return;
    const { holder } = turn;
    const [next] = turn.waiting;
    if (!holder.offered || !next?.early?.() || !next.unit.follow(holder, id)) return;
    holder.turns = holder.turns?.filter((own) => own !== id);
    this.pass(id);
  }

  leave(unit: UnitOfWork): void {
    for (const id of unit.turns ?? []) this.pass(id);
    unit.turns = undefined;
  }

  private take(unit: UnitOfWork, id: string): boolean {
    if (this.turns.has(id)) return false;
    this.turns.set(id, { holder: unit, waiting: undefined });
    (unit.turns ??= []).push(id);
    return true;
  }

  private pass(id: string): void {
    const turn = this.turns.get(id);
    const [next] = turn?.waiting ?? [];
    if (!turn || !next) return void this.turns.delete(id);
    turn.holder = next.unit;
    next.wake();
  }

  private wait(id: string, unit: UnitOfWork, early?: () => boolean): Promise<boolean> {
    const waiting = ((this.turns.get(id) as Turn).waiting ??= new Set());
    return new Promise((resolve) => {
      const finish = (isTurn: boolean): void => {
        clearTimeout(timer);
        waiting.delete(waiter);
        resolve(isTurn);
      };
      const waiter: Waiter = { unit, early, wake: () => finish(true) };
      const timer = setTimeout(finish, PATIENCE_MS, false);
      waiting.add(waiter);
      this.passEarly(id);
    });
  }
}

import { Injectable, Optional } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { AnnalsError } from '../annals-error.js';
import { DomainCommand } from '../commands/domain-command.js';
import { Database } from '../database/database.js';
import { EventStore } from '../store/event-store.js';
import type { Page, PageOptions } from '../store/page.js';
import { MemorySubscribers } from './memory-subscribers.js';
import { SubscriberRegistry } from './subscriber-registry.js';
import { SubscriptionControls, type ResetOptions } from './subscription-controls.js';
import { assertName, assertWhole, unknownSubscriber } from './subscription-errors.js';
import { SubscriptionReports } from './subscription-reports.js';
import type { DeadLetter, SubscriptionStatus } from './subscription-status.js';
import { positionOf } from '../commands/command-position.js';

const DEFAULT_WAIT_MS = 5000;
const PAUSE_PATIENCE_MS = 10_000;

/** Watches and steers durable subscribers, from any node. */
@Injectable()
export class Subscriptions {
  /** @internal */
  constructor(
    private readonly reports: SubscriptionReports,
    private readonly controls: SubscriptionControls,
    private readonly registry: SubscriberRegistry,
    private readonly memory: MemorySubscribers,
    private readonly store: EventStore,
    @Optional() private readonly database?: Database,
  ) {}

  /** Every subscriber that has a checkpoint, by name. */
  async status(): Promise<SubscriptionStatus[]> {
    return this.database ? this.reports.status(null) : [];
  }

  async statusOf(name: string): Promise<SubscriptionStatus> {
    assertName(name);
    const [status] = await this.reports.status(name);
    if (!status) throw unknownSubscriber(name);
    return status;
  }

  /** Oldest first. */
  async deadLetters(name: string, options: PageOptions = {}): Promise<Page<DeadLetter>> {
    await this.isBehind(name, 0, false);
    return this.reports.deadLetters(name, options);
  }

  /** Lasts over restarts. Waits up to 10 s for the events under way. */
  async pause(name: string): Promise<void> {
    await this.controls.setPaused(name, true);
    const idle = async (): Promise<boolean> =>
      (await this.statusOf(name)).partitions.every(({ owner }) => !owner);
    await until(idle, PAUSE_PATIENCE_MS);
  }

  resume(name: string): Promise<void> {
    return this.controls.setPaused(name, false);
  }

  /** Has the event at this position, or else every failed one, tried again now. Gives their number. */
  retry(name: string, { position }: { position?: number } = {}): Promise<number> {
    return this.controls.remedy('retry', name, position);
  }

  /** Gives up a failed event for good. If there are several, it needs the position. Gives their number. */
  skip(name: string, { position }: { position?: number } = {}): Promise<number> {
    return this.controls.remedy('skip', name, position);
  }

  /** Moves the checkpoint. What the subscriber has written stays. */
  reset(name: string, options: ResetOptions = {}): Promise<void> {
    return this.controls.reset(name, options);
  }

  /** Forgets a subscriber that the code no longer has, with its dead letters. One that any node runs is refused. */
  async remove(name: string): Promise<void> {
    // Its next start would be a reset that nobody confirmed.
    if (this.registry.get(name)) {
      const problem = `The application still has ${name}. Take it out of the code first, or pause it instead.`;
      throw new AnnalsError('conflict', 'subscriber-in-use', problem);
    }
    await this.controls.remove(name);
  }

  /** Waits until it has handled a command that was sent, a position, or else all that is committed now. */
  async waitFor(
    name: string,
    target?: number | DomainCommand<unknown>,
    { timeoutMs = DEFAULT_WAIT_MS }: { timeoutMs?: number } = {},
  ): Promise<void> {
    const given = target instanceof DomainCommand ? positionOf(target) : target;
    assertWhole(given, 'position');
    assertWhole(timeoutMs, 'timeoutMs');
    const first = await this.store.frontier();
    const position = given ?? first.head;
    let { settled } = first;
    const reached = async (): Promise<boolean> => {
      if (settled < position) ({ settled } = await this.store.frontier());
      return !(await this.isBehind(name, position, given !== undefined)) && settled >= position;
    };
    if (await until(reached, timeoutMs)) return;
    const problem = `${name} has not handled position ${position} within ${timeoutMs} ms. What was committed stands.`;
    throw new AnnalsError('unavailable', 'subscriber-behind', problem);
  }

  private async isBehind(name: string, position: number, ofCommand: boolean): Promise<boolean> {
    assertName(name);
    const behind = this.database
      ? await this.reports.behind(name, position, ofCommand)
      : this.registry.get(name) && this.memory.isBusy(name);
    if (behind === undefined) throw unknownSubscriber(name);
    return behind;
  }
}

async function until(holds: () => Promise<boolean>, patienceMs: number): Promise<boolean> {
  const deadline = performance.now() + patienceMs;
  for (let pause = 1; !(await holds()); pause = Math.min(pause * 1.5, 50)) {
    const left = deadline - performance.now();
    if (left <= 0) return false;
    await sleep(Math.min(pause, left));
  }
  return true;
}

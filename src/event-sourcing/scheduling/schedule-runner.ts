import {
  Inject,
  Injectable,
  Logger,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Clock } from '../clock.js';
import { CommandCatalog } from '../commands/command-catalog.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { inScope, ROOT_SCOPE } from '../scope.js';
import { EventStore } from '../store/event-store.js';
import { InMemoryEventStore } from '../store/in-memory-event-store.js';
import { PostgresEventStore } from '../store/postgres/postgres-event-store.js';
import { HandlerBinding } from '../subscriptions/handler-binding.js';
import { ThisNode } from '../subscriptions/this-node.js';
import { ScheduleAttempts } from './schedule-attempts.js';
import { ScheduleTable, type ScheduleRow } from './schedule-table.js';
import { tuningOf, type Tuning } from './scheduling-settings.js';

const SHUTDOWN_PATIENCE_MS = 10_000;

type Attempt = Promise<{ error: unknown } | undefined>;

/** Claims due commands and runs them. Leases only keep nodes from doing the same work; the commit decides. */
@Injectable()
export class ScheduleRunner implements OnApplicationBootstrap, OnModuleDestroy {
  readonly supported: boolean;
  private readonly logger = new Logger('Annals');
  private readonly tuning: Tuning;
  private readonly running = new Set<Attempt>();
  private readonly leased = new Set<ScheduleRow>();
  private readonly timers: NodeJS.Timeout[] = [];
  private polling?: Promise<void>;
  private renewing?: Promise<void>;
  private woken = false;
  private troubled = false;

  constructor(
    store: EventStore,
    private readonly table: ScheduleTable,
    private readonly attempts: ScheduleAttempts,
    private readonly catalog: CommandCatalog,
    private readonly clock: Clock,
    private readonly node: ThisNode,
    private readonly binding: HandlerBinding,
    @Inject(OPTIONS) private readonly options: EventSourcingOptions,
  ) {
    this.supported = store instanceof PostgresEventStore || store instanceof InMemoryEventStore;
    this.tuning = tuningOf(options);
  }

  onApplicationBootstrap(): void {
    const runs = !this.node.visiting && (this.options.scheduling?.run ?? this.node.works);
    if (!runs || this.catalog.names().length === 0) return;
    const { pollMs, leaseMs } = this.tuning;
    this.timers.push(setInterval(() => this.wake(), pollMs).unref());
    this.timers.push(setInterval(() => this.renew(), leaseMs / 3).unref());
  }

  async onModuleDestroy(): Promise<void> {
    for (const timer of this.timers.splice(0)) clearInterval(timer);
    const drained = Promise.all([this.polling, this.renewing]).then(() => Promise.allSettled(this.running));
    await Promise.race([drained, sleep(SHUTDOWN_PATIENCE_MS, undefined, { ref: false })]);
  }

  /** Spares a command that is due already the wait for the next poll. */
  expect(dueAt: Date): void {
    if (dueAt <= this.clock.now()) this.wake();
  }

  /** Makes an attempt at the command that has waited longest. Undefined if none is due. */
  async runNext(): Promise<{ failure?: { error: unknown } } | undefined> {
    const [attempt] = await inScope(ROOT_SCOPE, () => this.start(1));
    return attempt === undefined ? undefined : { failure: await attempt };
  }

  private wake(): void {
    this.woken = true;
    if (this.polling || this.timers.length === 0 || !this.binding.done) return;
    this.polling = inScope(ROOT_SCOPE, () => this.poll()).finally(() => (this.polling = undefined));
  }

  private async poll(): Promise<void> {
    try {
      while (this.woken && this.timers.length > 0) {
        this.woken = false;
        const free = this.tuning.concurrency - this.running.size;
        if (free <= 0) return;
        for (const attempt of await this.start(free))
          attempt.then(
            () => this.wake(),
            (error: unknown) => this.warn(error),
          );
        this.troubled = false;
      }
    } catch (error) {
      this.warn(error);
    }
  }

  private async start(limit: number): Promise<Attempt[]> {
    // In a rolling deploy, a command that only the new release knows waits for a node of that release.
    const rows = await this.table.claim(this.catalog.names(), this.clock.now(), this.leaseEnd(), limit);
    return rows.map((row) => {
      this.leased.add(row);
      // A renewal that came after the record of a failure would overwrite its back-off.
      const release = async (): Promise<void> => {
        this.leased.delete(row);
        await this.renewing;
      };
      const attempt: Attempt = this.attempts.make(row, release).finally(() => {
        this.leased.delete(row);
        this.running.delete(attempt);
      });
      this.running.add(attempt);
      return attempt;
    });
  }

  private renew(): void {
    if (this.renewing || this.leased.size === 0) return;
    this.renewing = this.table
      .renew([...this.leased], this.leaseEnd())
      .catch((error: unknown) => this.warn(error))
      .finally(() => (this.renewing = undefined));
  }

  private leaseEnd(): Date {
    return new Date(this.clock.now().getTime() + this.tuning.leaseMs);
  }

  /** Once for each outage. */
  private warn(error: unknown): void {
    if (!this.troubled) this.logger.warn(`Scheduled commands have to wait: ${String(error)}`);
    this.troubled = true;
  }
}

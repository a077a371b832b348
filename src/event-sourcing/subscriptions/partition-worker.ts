import { Logger } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { sqlStateOf } from '../database/database-error.js';
import type { Database } from '../database/database.js';
import type { Statement } from '../database/statement.js';
import type { ErasureGuard } from '../privacy/erasure-guard.js';
import { framesOf } from '../privacy/scrub-failure.js';
import { ProjectionsChangedError } from '../store/postgres/write-guards.js';
import { checkLease, FENCED, moveCheckpoint, type Failure } from './checkpoint.js';
import { describeFailure, describeUnreadable } from './describe-failure.js';
import { OutdatedEventsError, type Entry, type Handover } from './handover.js';
import type { Lease, Leases } from './leases.js';
import type { LogTail, TailQuery } from './log-tail.js';
import { ParkedStreams } from './parked-streams.js';
import { passedEarlier } from './partition.js';
import { afterFailure, pauseAfter, type Tries } from './retry-policy.js';
import type { Subscriber } from './subscriber.js';

const UNIT_PAGE = 100;
const DEFAULT_BATCH = 500;

/** What the workers of a node share. */
export interface Workshop {
  readonly database: Database;
  readonly tail: LogTail;
  readonly handover: Handover;
  readonly leases: Leases;
  readonly erasures: ErasureGuard;
}

type Attempt = 'done' | 'outdated' | { readonly error: unknown };

const isDismissal = (error: unknown): boolean =>
  sqlStateOf(error) === FENCED || error instanceof ProjectionsChangedError;

/** Runs one partition of a subscriber for as long as one lease lasts. */
export class PartitionWorker {
  private readonly logger = new Logger('Annals');
  private readonly stopping = new AbortController();
  private waiting = new AbortController();
  private readonly parked: ParkedStreams;
  /** The checkpoint in the database. */
  private stored: number;
  /** Ahead of `stored` by events that are not for this partition, which are not worth a commit each. */
  private passed: number;
  /** Up to here events go one by one, to find the one that made a batch fail. */
  private singlyThrough: number;
  private failed?: Tries & { readonly position: number };
  private revisionHeeded?: number;

  constructor(
    readonly subscriber: Subscriber,
    readonly lease: Lease,
    private revision: number,
    private readonly types: readonly string[] | undefined,
    private readonly shop: Workshop,
  ) {
    this.parked = new ParkedStreams(lease, shop.database);
    this.stored = this.passed = lease.position;
    this.singlyThrough = lease.failedPosition ?? 0;
    if (lease.failedPosition)
      this.failed = { position: lease.failedPosition, attempts: lease.attempts, outages: 0 };
  }

  /** Ends when it is stopped or fenced off. After an error only the database knows where it stands. */
  async run(): Promise<void> {
    try {
      await this.pause(this.lease.retryInMs ?? 0);
      while (this.active) {
        if (this.revisionHeeded !== this.revision) await this.reviveParked();
        await this.shop.tail.beyond(this.passed, this.waiting.signal);
        if (this.waiting.signal.aborted) await this.catchBreath();
        else await this.nextPage();
      }
    } catch (error) {
      if (!isDismissal(error)) throw error;
    }
  }

  /** Has it store its checkpoint, and look at its dead letters if the revision is new. */
  nudge(revision: number): void {
    if (revision === this.revision && this.passed === this.stored) return;
    this.revision = revision;
    this.waiting.abort();
  }

  /** It finishes the event that it is at. */
  stop(): void {
    this.stopping.abort();
    this.waiting.abort();
  }

  get stopped(): boolean {
    return this.stopping.signal.aborted;
  }

  private get active(): boolean {
    return !this.stopped && this.shop.leases.valid;
  }

  private async catchBreath(): Promise<void> {
    if (!this.stopped) this.waiting = new AbortController();
    if (this.passed > this.stored) await this.handle([], this.passed, await this.shop.erasures.refresh());
  }

  private async nextPage(): Promise<void> {
    const { subscriber, lease } = this;
    const batch = subscriber.mode === 'unit' ? 1 : (subscriber.batchSize ?? DEFAULT_BATCH);
    const { entries, through, erasures } = await this.read({
      after: this.passed,
      limit: subscriber.mode === 'unit' ? UNIT_PAGE : batch,
      types: this.types,
      partition: { index: lease.partition, of: lease.partitions },
    });
    const due = entries.filter(
      (entry) => (entry.events.length > 0 || entry.unreadable) && !passedEarlier(lease.earlier, entry),
    );
    while (due.length > 0) {
      const singly = batch === 1 || due[0].position <= this.singlyThrough;
      const group = due.splice(0, singly ? 1 : due.length);
      const to = due.length > 0 ? group[group.length - 1].position : through;
      if (!this.active || !(await this.handle(group, to, erasures))) return;
    }
    this.passed = through;
  }

  /** False if what follows has to be read again. */
  private async handle(group: Entry[], to: number, erasures: number): Promise<boolean> {
    const held = group.filter(({ streamId }) => this.parked.has(streamId));
    const free = held.length > 0 ? group.filter((entry) => !held.includes(entry)) : group;
    const statements = [this.move(to), ...held.map((entry) => this.parked.park(entry))];
    const attempt = await this.attempt(free, statements, erasures);
    if (attempt === 'done') {
      this.stored = this.passed = to;
      return true;
    }
    if (attempt === 'outdated' || !this.active) return false;
    if (group.length > 1) this.singlyThrough = to;
    else await this.fail(group[0], attempt.error);
    return false;
  }

  private async fail(entry: Entry, cause: unknown): Promise<void> {
    const { position } = entry;
    this.singlyThrough = Math.max(this.singlyThrough, position);
    const parks = this.subscriber.onFailure === 'park';
    const failure = this.judge(entry, cause, this.triesAt(position), parks);
    if (failure.retryInMs === null && parks) {
      await this.store(position, undefined, this.parked.park(entry, failure.error, failure.attempts));
      return this.parked.add(entry.streamId);
    }
    await this.store(this.stored, failure);
    if (failure.retryInMs === null) this.stop();
    else await this.pause(failure.retryInMs);
  }

  /** Handles the events of each stream that an operator has let go on, until one fails for good. */
  private async reviveParked(): Promise<void> {
    this.revisionHeeded = this.revision;
    for (const streamId of await this.parked.load()) {
      for (let letter; this.active && (letter = await this.parked.nextDue(streamId));) {
        const { position } = letter;
        const { entries, erasures } = await this.read({ after: position - 1, limit: 1 });
        if (entries.length === 0) throw new Error(`The parked event at ${position} cannot be reached yet.`);
        const attempt = await this.attempt(
          entries,
          [this.move(this.stored), this.parked.unpark(position)],
          erasures,
        );
        if (typeof attempt === 'string' || !this.active) continue;
        const { error, attempts, retryInMs } = this.judge(
          entries[0],
          attempt.error,
          { ...this.triesAt(position), attempts: letter.attempts },
          true,
        );
        await this.store(
          this.stored,
          undefined,
          this.parked.park(entries[0], retryInMs ? null : error, attempts),
        );
        await this.pause(retryInMs ?? 0);
      }
    }
  }

  private async read(query: TailQuery): Promise<{ entries: Entry[]; through: number; erasures: number }> {
    const { rows, ...page } = await this.shop.tail.read({ ...query, check: checkLease(this.lease) });
    return { ...page, entries: await this.shop.handover.decode(rows, this.subscriber.types) };
  }

  private async attempt(entries: Entry[], statements: Statement[], erasures: number): Promise<Attempt> {
    const unreadable = entries.find((entry) => entry.unreadable)?.unreadable;
    if (unreadable) return { error: unreadable };
    const events = entries.flatMap(({ events }) => events);
    try {
      await this.shop.handover.run(this.subscriber, events, {
        statements,
        erasures,
        signal: this.stopping.signal,
      });
      return 'done';
    } catch (error) {
      if (error instanceof OutdatedEventsError) return 'outdated';
      if (isDismissal(error) || events.length === 0) throw error;
      return { error };
    }
  }

  private triesAt(position: number): Tries {
    return this.failed?.position === position ? this.failed : { attempts: 0, outages: 0 };
  }

  private judge(
    { position, events, unreadable }: Entry,
    cause: unknown,
    before: Tries,
    parks: boolean,
  ): Failure {
    const error = unreadable ? describeUnreadable(cause) : describeFailure(cause, events);
    const tries = (this.failed = { position, ...afterFailure(before, cause) });
    const { attempts } = tries;
    const retryInMs = pauseAfter(tries, this.subscriber);
    const counted = tries.outages > 0 ? 'through no fault of the event' : `attempt ${attempts}`;
    const what = `The subscriber ${this.lease.name} failed at position ${position}, ${counted}`;
    if (retryInMs !== null) this.logger.warn(`${what}, and tries again in ${retryInMs} ms. ${error}`);
    else this.logger.error(`${what}, and ${parks ? 'parks the event' : 'stops'}. ${error}`, framesOf(cause));
    return { position, attempts, error, retryInMs };
  }

  private move(to: number, failure?: Failure): Statement {
    return moveCheckpoint(this.lease, this.stored, to, failure);
  }

  private async store(to: number, failure?: Failure, ...statements: Statement[]): Promise<void> {
    await this.shop.database.commit([this.move(to, failure), ...statements]);
    this.stored = to;
    this.passed = Math.max(this.passed, to);
  }

  private async pause(ms: number): Promise<void> {
    if (ms > 0) await sleep(ms, undefined, { signal: this.stopping.signal }).catch(() => undefined);
  }
}

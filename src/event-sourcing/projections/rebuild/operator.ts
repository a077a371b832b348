import { setTimeout as sleep } from 'node:timers/promises';
import { v7 as uuid } from 'uuid';
import { AnnalsError } from '../../annals-error.js';
import { UNHURRIED } from '../../database/consistent-view.js';
import { sqlStateOf } from '../../database/database-error.js';
import type { Database } from '../../database/database.js';
import { prepared, type Statement } from '../../database/statement.js';
import type { Transaction } from '../../database/transaction.js';
import { COPY_WRITE, type ReplayOptions } from '../replay/replay-options.js';
import { declareProjection } from '../state/copy-records.js';
import { inShortAttempts, waitForLocks } from '../state/writer-barrier.js';
import type { RebuildOptions, RebuildProgress, RebuildStep } from './rebuild-options.js';

const RENEW_MS = 500;
const LEASE = `clock_timestamp() + '5s'`;
const DEFAULT_TIMEOUT_MS = 60_000;
const TAKEN_OVER = 'AN020';

const TAKE = `
  UPDATE annals.projections SET operator = $2, operator_until = ${LEASE}, stop_requested = false, progress = NULL, error = NULL
  WHERE name = $1 AND (operator IS NULL OR operator_until < clock_timestamp()) RETURNING 1`;
const HOLDER = 'SELECT operator_until FROM annals.projections WHERE name = $1 AND operator IS NOT NULL';
const REQUEST_STOP =
  'UPDATE annals.projections SET stop_requested = true WHERE name = $1 AND NOT stop_requested';
const RENEW = `
  UPDATE annals.projections SET operator_until = ${LEASE}, progress = $3 WHERE name = $1 AND operator = $2
  RETURNING stop_requested`;
const GIVE_UP = `
  UPDATE annals.projections SET operator = NULL, operator_until = NULL, progress = NULL, error = $3
  WHERE name = $1 AND operator = $2`;
const FENCE = `
  SELECT annals.refuse('${TAKEN_OVER}', 'another operator has taken over', '')
  WHERE NOT EXISTS (SELECT FROM annals.projections WHERE name = $1 AND operator = $2 FOR KEY SHARE)`;

/** What to do about an operator that is at work. */
export type Rivalry = 'refuse' | 'wait' | 'stop';

/**
 * The sole right to rebuild one projection. It is a lease in a row, which each transaction checks: a lock of
 * the session would not survive a pooler in transaction mode.
 */
export class Operator {
  readonly signal: AbortSignal;
  readonly fence: Statement[];
  private readonly token = uuid();
  private readonly stop = new AbortController();
  private progress?: RebuildProgress;

  constructor(
    private readonly database: Database,
    readonly name: string,
    readonly options: RebuildOptions,
  ) {
    this.signal = this.stop.signal;
    this.fence = [prepared(FENCE, name, this.token)];
  }

  abort(reason: unknown): void {
    this.stop.abort(reason);
  }

  async run<T>(rivalry: Rivalry, work: () => Promise<T>): Promise<T> {
    await this.take(rivalry);
    const done = new AbortController();
    const renewing = this.keepRenewing(done.signal);
    let failure: string | null = null;
    try {
      return await work();
    } catch (cause) {
      const error = sqlStateOf(cause) === TAKEN_OVER ? this.takenOver() : cause;
      if (!this.signal.aborted) failure = String((error as Error).message).replaceAll('\0', '');
      throw error;
    } finally {
      done.abort();
      await renewing;
      // If the database is away, the lease runs out by itself.
      await this.database.send([prepared(GIVE_UP, this.name, this.token, failure)]).catch(() => undefined);
    }
  }

  /** Announces a step, and gives what a replay from one position to another needs to report on it. */
  begin(step: RebuildStep, from = 0, target = 0): ReplayOptions {
    this.signal.throwIfAborted();
    const started = performance.now();
    let events = 0;
    const onBatch = (count: number, position: number): void => {
      events += count;
      const seconds = Math.max(performance.now() - started, 1) / 1000;
      const secondsLeft =
        position > from ? (seconds * Math.max(target - position, 0)) / (position - from) : null;
      this.progress = {
        name: this.name,
        step,
        events,
        position,
        target,
        eventsPerSecond: Math.round(events / seconds),
        secondsLeft,
      };
      this.options.onProgress?.(this.progress);
    };
    onBatch(0, from);
    return { ...this.quietly, onBatch };
  }

  /** For a replay that is a part of another step. */
  get quietly(): ReplayOptions {
    return { batchSize: this.options.batchSize, signal: this.signal, fence: this.fence };
  }

  /** Repeats work that gives up on locks. */
  patiently<T>(attempt: () => Promise<T>): Promise<T> {
    const { timeoutMs = DEFAULT_TIMEOUT_MS } = this.options;
    return inShortAttempts(this.name, { timeoutMs, signal: this.signal }, attempt);
  }

  /** Starts a transaction of this operator. The wait outlasts the second after which autovacuum gives way. */
  async enter(transaction: Transaction): Promise<void> {
    await transaction.send([UNHURRIED, waitForLocks('1500ms'), ...COPY_WRITE, ...this.fence]);
  }

  transaction<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.patiently(() =>
      this.database.transaction((transaction) => this.enter(transaction).then(() => work(transaction))),
    );
  }

  /** A holder that was killed cannot be told from one at work until it renews its lease, or fails to. */
  private async take(rivalry: Rivalry): Promise<void> {
    for (let first: string | undefined; ; await sleep(100)) {
      this.signal.throwIfAborted();
      const [, taken, [holder]] = await this.database.commit([
        declareProjection(this.name),
        prepared(TAKE, this.name, this.token),
        prepared(HOLDER, this.name),
      ]);
      if (taken.length > 0) return;
      if (rivalry === 'stop') await this.database.send([prepared(REQUEST_STOP, this.name)]);
      if (rivalry !== 'refuse' || !holder || (first ??= holder[0]) === holder[0]) continue;
      throw new AnnalsError(
        'conflict',
        'rebuild-in-progress',
        `Another operator is at work on the projection ${this.name}. Wait for it, or abort it.`,
      );
    }
  }

  private async keepRenewing(done: AbortSignal): Promise<void> {
    while (await sleep(RENEW_MS, true, { signal: done }).catch(() => false)) {
      const renewal = prepared(
        RENEW,
        this.name,
        this.token,
        this.progress ? JSON.stringify(this.progress) : null,
      );
      const rows = (await this.database.send([renewal]).catch(() => undefined))?.[0];
      if (rows?.length === 0) this.abort(this.takenOver());
      else if (rows?.[0][0] === 't')
        this.abort(
          new AnnalsError('conflict', 'rebuild-aborted', `The rebuild of ${this.name} was aborted.`),
        );
    }
  }

  private takenOver(): AnnalsError {
    return new AnnalsError(
      'conflict',
      'rebuild-taken-over',
      `This process fell silent, and another has taken over the projection ${this.name}.`,
    );
  }
}

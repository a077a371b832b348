import { Inject, Injectable, Optional } from '@nestjs/common';
import { Database } from '../database/database.js';
import { prepared, type Statement } from '../database/statement.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { ErasureGuard } from '../privacy/erasure-guard.js';
import { inScope, ROOT_SCOPE } from '../scope.js';
import { EventStore, type Frontier } from '../store/event-store.js';
import { toEvent } from '../store/postgres/read-rows.js';
import { STORED_EVENT } from '../store/postgres/read-statements.js';
import type { StoredEvent } from '../store/stored-records.js';
import { LogSignal } from './log-signal.js';
import { inPartition } from './partition.js';

const DEFAULT_POLL_MS = 250;
const ERASURES = prepared('SELECT count FROM annals.erasures');

/** Which settled rows to read. */
export interface TailQuery {
  readonly after: number;
  readonly limit: number;
  /** Stored names. */
  readonly types?: readonly string[];
  /** Needs PostgreSQL. */
  readonly partition?: { readonly index: number; readonly of: number };
  /** Runs after the rows are read, in the same round trip, and may refuse them. */
  readonly check?: Statement;
}

/** Rows that no late commit can come between. */
export interface TailPage {
  readonly rows: StoredEvent[];
  /** The page holds every match up to this position. */
  readonly through: number;
  /** The count of erasures, from before any of the rows is decrypted. */
  readonly erasures: number;
}

/** Reads the global log only as far as it is final. All its readers share the look-ups of that frontier. */
@Injectable()
export class LogTail {
  private known: Frontier = { head: 0, settled: 0 };
  private readonly waiters = new Map<() => void, number>();
  private looking?: Promise<Frontier>;
  private nextLook?: Promise<Frontier>;
  private stale = true;
  private timer?: NodeJS.Timeout;
  private unsettledMs = 1;

  constructor(
    signal: LogSignal,
    private readonly store: EventStore,
    private readonly erasures: ErasureGuard,
    @Inject(OPTIONS) private readonly options: EventSourcingOptions,
    @Optional() private readonly database?: Database,
  ) {
    signal.onEvents(() => this.wake());
  }

  /** The frontier, from a look-up that begins no earlier than this call. */
  look(): Promise<Frontier> {
    if (!this.looking) return (this.looking = inScope(ROOT_SCOPE, () => this.lookNow()));
    const again = (): Promise<Frontier> => {
      this.nextLook = undefined;
      return this.looking ?? this.look();
    };
    return (this.nextLook ??= this.looking.then(again, again));
  }

  /** Resolves once the log is final past this position, or the signal aborts. */
  beyond(position: number, signal: AbortSignal): Promise<void> {
    if (this.known.settled > position || signal.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = (): void => {
        signal.removeEventListener('abort', finish);
        this.waiters.delete(finish);
        resolve();
      };
      signal.addEventListener('abort', finish);
      this.waiters.set(finish, position);
      if (this.stale) this.wake();
      else if (!this.looking && !this.timer) this.schedule();
    });
  }

  /** Looks up the frontier first, unless it is known to lie past `after`. */
  async read(query: TailQuery): Promise<TailPage> {
    const { after, limit, types, check } = query;
    const { settled } = this.known.settled > after ? this.known : await this.look();
    if (settled <= after) return { rows: [], through: after, erasures: this.erasures.count };
    let rows: StoredEvent[];
    if (this.database) {
      const [[[count]], found] = await this.database.send([
        ERASURES,
        select(query, settled),
        ...(check ? [check] : []),
      ]);
      this.erasures.notice(Number(count));
      rows = found.map(toEvent);
    } else rows = await this.store.read({ afterPosition: after, beforePosition: settled + 1, limit, types });
    const through = rows.length < limit ? settled : rows[limit - 1].position;
    return { rows, through, erasures: this.erasures.count };
  }

  private wake(): void {
    this.stale = true;
    if (this.waiters.size > 0) this.look().catch(() => undefined);
  }

  private async lookNow(): Promise<Frontier> {
    this.stale = false;
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      const { head, settled } = await this.store.frontier();
      if (settled > this.known.settled) this.unsettledMs = 1;
      this.known = { head, settled: Math.min(head, Math.max(settled, this.known.settled)) };
      for (const [finish, position] of this.waiters) if (this.known.settled > position) finish();
      return this.known;
    } finally {
      this.looking = undefined;
      this.schedule();
    }
  }

  /** Nothing announces that an append has rolled back, so an unsettled end is looked at again soon. */
  private schedule(): void {
    if (this.waiters.size === 0) return;
    let pause = this.options.subscriptions?.pollMs ?? DEFAULT_POLL_MS;
    if (this.known.settled < this.known.head)
      pause = this.unsettledMs = Math.min(this.unsettledMs * 2, pause);
    const poll = (): void => {
      this.timer = undefined;
      this.wake();
    };
    this.timer = inScope(ROOT_SCOPE, () => setTimeout(poll, pause).unref());
  }
}

/** Not prepared: the best plan depends on the range and on the types. */
function select({ after, limit, types, partition }: TailQuery, through: number): Statement {
  const values = [after, through, limit, partition?.index ?? 0, partition?.of ?? 1].map(String);
  const names = types?.map((_, index) => `$${index + 6}`).join() || 'NULL';
  return {
    text: `SELECT ${STORED_EVENT} FROM annals.events
           WHERE position > $1 AND position <= $2 AND ${inPartition('stream_id', '$4::int', '$5::int')}
           ${types ? `AND type IN (${names})` : ''} ORDER BY position LIMIT $3`,
    values: [...values, ...(types ?? [])],
  };
}

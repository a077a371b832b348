import { Inject, Injectable, Logger, Optional } from '@nestjs/common';
import type { OnApplicationShutdown, OnModuleInit } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { Database } from '../database/database.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { isWaiting, isWatchable, refuseCheckouts, sever, socketOf } from './pool-internals.js';
import type { WatchedClient, WatchedPool } from './pool-internals.js';
import { Probe, type Orphan } from './probe.js';

const DEFAULT_TIMEOUT_MS = 5000;
/** Time is counted in ticks, so that a pause of this process is not taken for a silence of the server. */
const TICKS_UNTIL_PROBE = 8;
const TICKS_FOR_PROBE = 12;

/** Its code is that of a socket that timed out, which is what callers know how to read. */
const silence = (): Error => Object.assign(new Error('PostgreSQL does not answer'), { code: 'ETIMEDOUT' });

/**
 * A frozen server, or a network that drops everything, closes no connection, so queries would wait for minutes.
 * A time limit on queries cannot tell that from a slow one. This asks the server, and fails only what is lost.
 */
@Injectable()
export class DatabaseWatch implements OnModuleInit, OnApplicationShutdown {
  private readonly logger = new Logger('Annals');
  private readonly tickMs: number;
  private readonly heard = new WeakMap<object, { bytes: number; silentTicks: number }>();
  private readonly received = new WeakMap<WatchedClient, number | undefined>();
  private readonly orphans: Orphan[] = [];
  private timer?: NodeJS.Timeout;
  private probe?: Probe;
  private restTicks = 0;
  /** Since any connection of the pool last got a byte, greetings aside. */
  private quietTicks = 0;
  /** Set while the server counts as away. */
  private allowCheckouts?: () => void;

  constructor(
    @Inject(OPTIONS) { databaseTimeoutMs = DEFAULT_TIMEOUT_MS }: EventSourcingOptions,
    @Optional() private readonly database?: Database,
  ) {
    if (databaseTimeoutMs !== 0 && !(databaseTimeoutMs >= 100 && databaseTimeoutMs <= 2 ** 31)) {
      const problem = `databaseTimeoutMs must be 0, or from 100 to 2^31, not ${databaseTimeoutMs}.`;
      throw new UsageError('invalid-option', problem);
    }
    this.tickMs = databaseTimeoutMs / (TICKS_UNTIL_PROBE + TICKS_FOR_PROBE);
  }

  onModuleInit(): void {
    if (!this.database || this.tickMs === 0) return;
    const tick = (): void => void this.tick().catch((error: unknown) => this.retire(error));
    this.timer = setInterval(tick, this.tickMs).unref();
  }

  onApplicationShutdown(): void {
    clearInterval(this.timer);
    this.probe?.abandon();
    this.probe = undefined;
    this.allowCheckouts?.();
  }

  /** It rests on private parts of pg, and a change in them must not take the application down. */
  private retire(cause: unknown): void {
    this.onApplicationShutdown();
    this.logger.warn(`A silent PostgreSQL will go unnoticed with this release of pg. ${String(cause)}`);
  }

  private async tick(): Promise<void> {
    const pool = (this.database?.dataSource.driver as { master?: WatchedPool }).master;
    if (!pool) return;
    if (!isWatchable(pool)) throw new Error('Its pool has changed.');
    this.quietTicks =
      pool._clients.filter((client) => this.hasNews(client)).length > 0 ? 0 : this.quietTicks + 1;
    const silent = pool._clients.filter((client) => this.listenTo(client) >= TICKS_UNTIL_PROBE);
    if (this.probe) {
      if (this.count(this.probe, this.probe.bytesRead) >= TICKS_FOR_PROBE) this.probe.abandon();
    } else if (this.restTicks > 0) this.restTicks--;
    else if (this.allowCheckouts || silent.length > 0 || this.orphans.length > 0)
      await this.ask(pool, silent);
  }

  private hasNews(client: WatchedClient): boolean {
    const [before, now] = [this.received.get(client), socketOf(client)?.bytesRead];
    if (client.processID !== null) this.received.set(client, now);
    return before !== undefined && before !== now;
  }

  /** For how many ticks the client has been waiting without a byte. */
  private listenTo(client: WatchedClient): number {
    const socket = socketOf(client);
    if (socket && !socket.destroyed && isWaiting(client)) return this.count(client, socket.bytesRead);
    this.heard.delete(client);
    return 0;
  }

  private count(reader: object, bytes: number): number {
    const last = this.heard.get(reader);
    const silentTicks = last?.bytes === bytes ? last.silentTicks + 1 : 0;
    this.heard.set(reader, { bytes, silentTicks });
    return silentTicks;
  }

  private async ask(pool: WatchedPool, silent: readonly WatchedClient[]): Promise<void> {
    const probe = (this.probe = new Probe(pool));
    const pids = silent.flatMap(({ processID }) => processID ?? []);
    const lost = await probe.ask(pids, (TICKS_UNTIL_PROBE / 2) * this.tickMs, this.orphans);
    if (this.probe !== probe) return;
    this.probe = undefined;
    const stillSilent = silent.filter((client) => this.listenTo(client) >= TICKS_UNTIL_PROBE);
    if (!lost) {
      // Any answer shows that only the probe was unlucky, as with a fault of DNS or in the queue of a pooler.
      const unanswered = stillSilent.length === silent.length && this.quietTicks >= TICKS_UNTIL_PROBE;
      if (silent.length > 0 && unanswered) this.declareAway(pool);
      return;
    }
    if (this.allowCheckouts) this.logger.log('PostgreSQL answers again.');
    this.allowCheckouts?.();
    this.allowCheckouts = undefined;

    const dead = stillSilent.filter((client) => isLost(client, lost, this.heard.get(client)?.silentTicks));
    if (dead.length === 0) return void (this.restTicks = silent.length > 0 ? TICKS_UNTIL_PROBE : 0);
    this.logger.warn(`${dead.length} connections to PostgreSQL have gone silent, and are replaced.`);
    // Those that lie idle have most likely gone the same way, and would each cost a request its wait.
    this.giveUp([...dead, ...pool._idle.map(({ client }) => client)]);
  }

  private declareAway(pool: WatchedPool): void {
    if (!this.allowCheckouts)
      this.logger.warn('PostgreSQL does not answer. Queries fail at once until it does.');
    this.allowCheckouts ??= refuseCheckouts(pool, silence);
    this.giveUp(pool._clients);
  }

  /** The server may never hear of the close, and would keep their locks. */
  private giveUp(clients: readonly WatchedClient[]): void {
    for (const client of [...clients]) {
      if (client.processID) this.orphans.push({ pid: client.processID, since: performance.now() });
      sever(client, silence());
    }
  }
}

/** While a long request is still being sent, the server has nothing to do either. */
function isLost(client: WatchedClient, lostPids: readonly number[], silentTicks = 0): boolean {
  if (client.processID === null) return silentTicks >= TICKS_UNTIL_PROBE + TICKS_FOR_PROBE;
  return lostPids.includes(client.processID) && socketOf(client)?.writableLength === 0;
}

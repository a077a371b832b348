import { Injectable, Logger, Optional, type OnApplicationShutdown } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '../../database/database.js';
import { prepared } from '../../database/statement.js';
import { inScope, ROOT_SCOPE } from '../../scope.js';
import { ProjectionCatalog } from '../projection-catalog.js';
import { isRetryable, type Projector } from '../projector.js';
import { LiveStates } from '../state/live-states.js';
import { CONTEST, FOLLOW, ModeSwitch, writesInline } from './mode-switch.js';

const LOOK_MS = 250;
const FOLLOW_MS = 10;
const RENEW_MS = 500;
const AFTER_FAILURE_MS = 2000;

/**
 * Stands in for inline writes while nodes disagree on a projection. A node that matches the live copy follows
 * the log for it, and makes it inline again once no other node has contested that for a while.
 */
@Injectable()
export class StandIn implements OnApplicationShutdown {
  /** The projections whose events this node has stored without applying them. */
  readonly bypassed = new Set<string>();
  private readonly logger = new Logger('Projections');
  private readonly stop = new AbortController();
  private readonly following = new Map<string, Promise<void>>();
  private watching?: Promise<void>;

  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly states: LiveStates,
    private readonly modes: ModeSwitch,
    @Optional() private readonly database: Database,
  ) {}

  start(): void {
    this.states.onNewEpoch(() => this.takeUp());
    this.watching = inScope(ROOT_SCOPE, () => this.watch());
  }

  async onApplicationShutdown(): Promise<void> {
    this.stop.abort();
    await Promise.all([this.watching, ...this.following.values()]);
  }

  private async watch(): Promise<void> {
    while (await this.pause(LOOK_MS)) {
      if (this.catalog.all.length + this.bypassed.size === 0) continue;
      // The database is away. Commands report that, and the next look tries again.
      await this.look().catch(() => undefined);
    }
  }

  private async look(): Promise<void> {
    await this.states.refresh();
    this.takeUp();
    for (const name of this.bypassed) {
      const live = this.states.of(name);
      if (!live || writesInline(this.catalog.named(name), live)) this.bypassed.delete(name);
      else if (live.followed) await this.database.send([prepared(CONTEST, name)]);
    }
  }

  private takeUp(): void {
    for (const projector of this.catalog.all) {
      const { name } = projector;
      if (this.stop.signal.aborted || this.following.has(name) || !this.isNeededFor(projector)) continue;
      const run = inScope(ROOT_SCOPE, () => this.follow(projector));
      this.following.set(
        name,
        run.finally(() => this.following.delete(name)),
      );
    }
  }

  private isNeededFor(projector: Projector): boolean {
    const live = this.states.of(projector.name);
    return live !== undefined && live.checkpoint !== null && writesInline(projector, live);
  }

  private async follow(projector: Projector): Promise<void> {
    const { signal } = this.stop;
    let [renewed, reported] = [0, ''];
    while (this.isNeededFor(projector) && !signal.aborted) {
      try {
        await this.modes.catchUp(projector, signal);
        if (Date.now() - renewed > RENEW_MS) {
          renewed = Date.now();
          await this.database.send([prepared(FOLLOW, projector.name)]);
          if (!this.states.of(projector.name)?.contested)
            await this.modes.toInline(projector, { timeoutMs: 0, signal });
          await this.states.refresh();
        }
        await this.pause(FOLLOW_MS);
      } catch (error) {
        if (signal.aborted) return;
        const { message } = error as Error;
        if (!isRetryable(error) && message !== reported) this.logger.error((reported = message));
        await this.pause(isRetryable(error) ? FOLLOW_MS * 5 : AFTER_FAILURE_MS);
      }
    }
  }

  /** False at shutdown. */
  private pause(ms: number): Promise<boolean> {
    return sleep(ms, true, { signal: this.stop.signal, ref: false }).catch(() => false);
  }
}

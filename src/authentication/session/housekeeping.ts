import { Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { EventsHandler } from '@nestjs/cqrs';
import { AccountClosed } from '../account/account.events.js';
import { Sessions } from './sessions.js';
import { Throttle } from './throttle.js';

const INTERVAL_MS = 10 * 60_000;

/** Deletes rows that no longer count, and with them the addresses that they hold. */
@EventsHandler(AccountClosed)
export class Housekeeping implements OnApplicationBootstrap, OnModuleDestroy {
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly sessions: Sessions,
    private readonly throttle: Throttle,
  ) {}

  handle({ accountId }: AccountClosed): Promise<void> {
    return this.sessions.forgetAccount(accountId);
  }

  async sweep(): Promise<void> {
    await this.sessions.forgetExpired();
    await this.throttle.forgetExpired();
  }

  /** The first sweep also makes the start fail when the tables are missing. */
  async onApplicationBootstrap(): Promise<void> {
    await this.sweep().catch((error: { code?: string }) => {
      if (error.code !== '42P01') throw error as Error;
      throw new Error(
        "Authentication has no tables. Add ...authenticationMigrations to TypeORM's migrations, and run them.",
      );
    });
    const warn = (error: unknown): void =>
      new Logger('Authentication').warn(`Expired sessions stay for now: ${String(error)}`);
    this.timer = setInterval(() => void this.sweep().catch(warn), INTERVAL_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }
}

import { Injectable, Optional } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationShutdown, OnModuleInit } from '@nestjs/common';
import { assertAggregatesUnambiguous } from './aggregates/aggregate.decorator.js';
import { UsageError } from './annals-error.js';
import { Database } from './database/database.js';
import { EventDelivery } from './delivery/event-delivery.js';
import { eventTypes } from './events/event-types.js';
import { Providers } from './providers.js';
import { Activity } from './unit-of-work/activity.js';

/** Checks the wiring at start, and lets work finish at shutdown. */
@Injectable()
export class Lifecycle implements OnModuleInit, BeforeApplicationShutdown, OnApplicationShutdown {
  private drained?: Promise<void>;

  constructor(
    private readonly activity: Activity,
    private readonly delivery: EventDelivery,
    private readonly providers: Providers,
    @Optional() private readonly database?: Database,
  ) {}

  onModuleInit(): void {
    const { length } = this.providers.instancesOf(Lifecycle);
    if (length > 1) {
      throw new UsageError(
        'duplicate-module',
        `EventSourcingModule is set up ${length} times. It is global: call forRoot() once, in the root module.`,
      );
    }
    eventTypes.assertUnambiguous();
    assertAggregatesUnambiguous();
  }

  /** Nest closes its HTTP server only after this hook, so commands can keep coming and the wait is bounded. */
  async beforeApplicationShutdown(): Promise<void> {
    this.closeDatabaseLast();
    await this.activity.idle(5000);
  }

  onApplicationShutdown(): Promise<void> {
    return (this.drained ??= this.drain());
  }

  private async drain(): Promise<void> {
    await this.activity.idle(20_000);
    this.activity.stop();
    this.delivery.close();
  }

  /** Global modules stop in the reverse order of their imports, so TypeORM's turn may come first. */
  private closeDatabaseLast(): void {
    const dataSource = this.database?.dataSource;
    if (!dataSource) return;
    const destroy = dataSource.destroy.bind(dataSource);
    dataSource.destroy = () => this.onApplicationShutdown().then(destroy);
  }
}

import { Injectable } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnApplicationShutdown, OnModuleInit } from '@nestjs/common';
import { assertAggregatesUnambiguous } from './aggregates/aggregate.decorator.js';
import { EventDelivery } from './delivery/event-delivery.js';
import { eventTypes } from './events/event-types.js';
import { Activity } from './unit-of-work/activity.js';

/** Checks the wiring at start, and lets work finish at shutdown. */
@Injectable()
export class Lifecycle implements OnModuleInit, BeforeApplicationShutdown, OnApplicationShutdown {
  constructor(
    private readonly activity: Activity,
    private readonly delivery: EventDelivery,
  ) {}

  onModuleInit(): void {
    eventTypes.assertUnambiguous();
    assertAggregatesUnambiguous();
  }

  /** Nest closes its HTTP server only after this hook, so commands can keep coming and the wait is bounded. */
  async beforeApplicationShutdown(): Promise<void> {
    await this.activity.idle(5000);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.activity.idle(20_000);
    this.activity.stop();
    this.delivery.close();
  }
}

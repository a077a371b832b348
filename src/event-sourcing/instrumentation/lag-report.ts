import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Subscriptions } from '../subscriptions/subscriptions.js';
import { reportLag } from './lag-gauges.js';

/** Feeds the lag gauges while the application runs. It costs nothing until metrics are collected. */
@Injectable()
export class LagReport implements OnApplicationBootstrap, OnModuleDestroy {
  private stop?: () => void;

  constructor(private readonly subscriptions: Subscriptions) {}

  onApplicationBootstrap(): void {
    this.stop = reportLag(async () => this.subscriptions.status());
  }

  onModuleDestroy(): void {
    this.stop?.();
  }
}

import type { Provider } from '@nestjs/common';
import { ControlConnection } from './control-connection.js';
import { DurableHandlers } from './durable.js';
import { HandlerBinding } from './handler-binding.js';
import { Handover } from './handover.js';
import { Leases } from './leases.js';
import { LogSignal } from './log-signal.js';
import { LogTail } from './log-tail.js';
import { MemorySubscribers } from './memory-subscribers.js';
import { SubscriberRegistry } from './subscriber-registry.js';
import { SubscriptionControls } from './subscription-controls.js';
import { SubscriptionReports } from './subscription-reports.js';
import { SubscriptionTable } from './subscription-table.js';
import { Subscriptions } from './subscriptions.js';
import { Supervisor } from './supervisor.js';
import { ThisNode } from './this-node.js';

/** The settings of durable subscribers. */
export interface SubscriptionsOptions {
  /** False on a node that only takes requests, and leaves subscribers to others. Default: true. */
  readonly backgroundWork?: boolean;
  /** How often the log is looked at when nothing has announced an event. Default: 250. */
  readonly pollMs?: number;
  /** Whether to be woken through LISTEN. Default: yes, unless a connection pooler is detected. */
  readonly listen?: boolean;
  /** A node that is silent for this long loses its subscribers. Default: 5,000. */
  readonly leaseMs?: number;
}

export const subscriptionProviders: Provider[] = [
  ...[ThisNode, HandlerBinding, SubscriberRegistry, DurableHandlers, MemorySubscribers],
  ...[LogSignal, LogTail, ControlConnection, Leases, Handover, Supervisor],
  ...[SubscriptionTable, SubscriptionControls, SubscriptionReports, Subscriptions],
];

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

export const subscriptionProviders: Provider[] = [
  ...[ThisNode, HandlerBinding, SubscriberRegistry, DurableHandlers, MemorySubscribers],
  ...[LogSignal, LogTail, ControlConnection, Leases, Handover, Supervisor],
  ...[SubscriptionTable, SubscriptionControls, SubscriptionReports, Subscriptions],
];

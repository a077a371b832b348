import type { Provider } from '@nestjs/common';
import { SubscriberRegistry } from './subscriber-registry.js';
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

export const subscriptionProviders: Provider[] = [ThisNode, SubscriberRegistry];

export { positionOf } from '../commands/command-position.js';
export { Durable } from './durable.js';
export type { SubscriberOptions } from './subscriber.js';
export type { ResetOptions } from './subscription-controls.js';
export type {
  DeadLetter,
  PartitionStatus,
  SubscriptionFailure,
  SubscriptionStatus,
} from './subscription-status.js';
export { Subscriptions } from './subscriptions.js';

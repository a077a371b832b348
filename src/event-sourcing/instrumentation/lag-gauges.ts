import type { SubscriptionStatus } from '../subscriptions/subscription-status.js';
import type { BatchObserver, Meter } from './open-telemetry-api.js';

type LagSource = () => Promise<readonly SubscriptionStatus[]>;

const sources = new Set<LagSource>();
const watchers = new Set<() => void>();

/** Has an application's subscribers measured whenever metrics are collected. Returns the way to stop. */
export function reportLag(source: LagSource): () => void {
  sources.add(source);
  for (const watcher of watchers) watcher();
  return () => void sources.delete(source);
}

/** Tells of each application that starts. Returns the way to stop. */
export function onLagSource(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

/** Puts the subscribers' gauges on a meter. Returns the way to take them off. */
export function observeLag(meter: Meter): () => void {
  const gauge = (name: string, unit: string, description: string): object =>
    meter.createObservableGauge(`annals.subscriber.${name}`, { unit, description });
  const lag = gauge('lag', '{event}', 'The events that wait for a subscriber');
  const age = gauge('lag_age', 's', 'The age of the oldest event that waits');
  const parked = gauge('dead_letters', '{event}', 'The events that a subscriber has parked');
  const collect: BatchObserver = async (result) => {
    for (const source of sources) {
      for (const status of await source()) {
        const attributes = { 'annals.subscriber.name': status.name };
        result.observe(lag, status.lag, attributes);
        result.observe(age, status.lagSeconds, attributes);
        result.observe(parked, status.deadLetters, attributes);
      }
    }
  };
  meter.addBatchObservableCallback(collect, [lag, age, parked]);
  return () => meter.removeBatchObservableCallback(collect, [lag, age, parked]);
}

import type { JsonObject } from './json.js';

/** A set of tables that one version of a projection has built. */
export interface ProjectionCopyView {
  version: number;
  position: number;
}

/** A projection, and its rebuild. */
export interface ProjectionView {
  name: string;
  /** Null if this code lacks it. */
  codeVersion: number | null;
  state: 'inline' | 'following' | 'not-built';
  outdated: boolean;
  /** How many of its events the live tables lack, counted up to 10,000. */
  lag: number;
  head: number;
  live: ProjectionCopyView | null;
  shadow: (ProjectionCopyView & { stage: string }) | null;
  /** What a rollback would bring back. */
  archive: ProjectionCopyView | null;
  busy: boolean;
  progress: {
    step: string;
    events: number;
    position: number;
    target: number;
    eventsPerSecond: number;
    secondsLeft: number | null;
  } | null;
  error: string | null;
  drift: readonly string[];
}

/** A durable subscriber. */
export interface SubscriptionView {
  name: string;
  state: 'running' | 'unowned' | 'retrying' | 'stopped' | 'paused';
  position: number;
  lag: number;
  lagSeconds: number;
  deadLetters: number;
  heldBack: number;
  outsideEffects: boolean;
  partitions: {
    partition: number;
    position: number;
    owner: string | null;
    lag: number;
    failure: {
      position: number;
      eventType: string;
      error: string;
      attempts: number;
      retryAt: string | null;
    } | null;
  }[];
}

/** An event that a subscriber has parked. */
export interface DeadLetterView {
  position: number;
  eventId: string;
  eventType: string;
  streamId: string;
  error: string;
  attempts: number;
  parkedAt: string;
  heldBack: number;
}

/** A command that waits for its time, or has failed. */
export interface ScheduledView {
  key: string;
  name: string;
  status: 'pending' | 'failed';
  scheduledAt: string;
  dueAt: string;
  nextAttemptAt: string | null;
  attempts: number;
  error: { code: string; message: string } | null;
  metadata: JsonObject;
  data: JsonObject;
  erased: string[];
}

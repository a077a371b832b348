/** The event at which a partition is retrying, or has stopped. */
export interface SubscriptionFailure {
  readonly position: number;
  readonly eventType: string;
  readonly error: string;
  readonly attempts: number;
  /** Null once it has stopped. */
  readonly retryAt: Date | null;
}

/** One part of a subscriber. Most have a single one. */
export interface PartitionStatus {
  readonly partition: number;
  readonly position: number;
  /** The live node that holds its lease. */
  readonly owner: string | null;
  readonly lag: number;
  readonly failure: SubscriptionFailure | null;
}

/** How a durable subscriber is doing, on whichever nodes it runs. */
export interface SubscriptionStatus {
  readonly name: string;
  /** The worst of its partitions. `unowned` means that no live node runs it. */
  readonly state: 'running' | 'unowned' | 'retrying' | 'stopped' | 'paused';
  /** The lowest checkpoint of its partitions. */
  readonly position: number;
  /** How many of its events wait, counted up to 10,000 for each partition. */
  readonly lag: number;
  /** The age of the oldest event that waits. */
  readonly lagSeconds: number;
  readonly deadLetters: number;
  /** Events that wait behind a dead letter of their stream. */
  readonly heldBack: number;
  readonly outsideEffects: boolean;
  readonly partitions: readonly PartitionStatus[];
}

/** An event that a subscriber has parked. It points at the event, and holds none of its data. */
export interface DeadLetter {
  readonly position: number;
  readonly eventId: string;
  readonly eventType: string;
  readonly streamId: string;
  readonly error: string;
  readonly attempts: number;
  readonly parkedAt: Date;
  /** How many later events of the stream wait behind it. */
  readonly heldBack: number;
}

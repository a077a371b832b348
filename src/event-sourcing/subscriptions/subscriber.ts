import type { Type } from '@nestjs/common';
import type { Statement } from '../database/statement.js';
import type { Transaction } from '../database/transaction.js';
import type { EventEnvelope } from '../events/event-envelope.js';

/** Where a subscriber starts, how it is split, and what follows a failure. */
export interface SubscriberOptions {
  /** Its checkpoint is stored under this name, so another name starts anew. */
  readonly name: string;
  /** Counts only the first time that the name is seen. Default: `now`. */
  readonly from?: 'beginning' | 'now';
  /** Splits it by stream into parts that run side by side, on any nodes. Default: 1, at most 256. */
  readonly partitions?: number;
  /** How often a failed event is tried again. May be `Infinity`. Default: 10. */
  readonly retries?: number;
  /** The first pause after a failure. It doubles each time. Default: 200. */
  readonly backoffMs?: number;
  /** The longest pause. Default: 30,000. */
  readonly maxBackoffMs?: number;
  /** After the last retry: stop at the event, or park it and hold back only its stream. Default: `stop`. */
  readonly onFailure?: 'stop' | 'park';
  /** Whether it does things that no rollback undoes, so that a reset must be confirmed. Default: true. */
  readonly outsideEffects?: boolean;
}

interface AnySubscriber extends SubscriberOptions {
  /** Event classes or stored names. Without them it gets every event. */
  readonly types?: readonly (Type<object> | string)[];
  /** Whether this node may run it now. Asked about once a second. */
  runsHere?(): boolean;
  /** Why a reset is refused, if it is. */
  readonly noReset?: string;
}

/** Gets one event at a time, in a unit of work that commits with the checkpoint. */
export interface UnitSubscriber extends AnySubscriber {
  readonly mode: 'unit';
  handle(event: EventEnvelope): unknown;
}

/**
 * Gets batches in a transaction, which then runs the returned statements and moves the checkpoint. A move past
 * no event of its types comes as an empty batch. With `ProjectionsChangedError` it declines, which is no failure.
 */
export interface TransactionSubscriber extends AnySubscriber {
  readonly mode: 'transaction';
  /** In stored rows. Default: 500. */
  readonly batchSize?: number;
  handle(events: readonly EventEnvelope[], transaction: Transaction): Promise<readonly Statement[] | void>;
}

/** Gets batches while no connection is held. The checkpoint moves afterwards, so a batch can come twice. */
export interface OutsideSubscriber extends AnySubscriber {
  readonly mode: 'outside';
  /** In stored rows. Default: 500. */
  readonly batchSize?: number;
  /** The signal aborts when this node is to give the subscriber up. */
  handle(events: readonly EventEnvelope[], signal: AbortSignal): Promise<unknown>;
}

/** Whatever follows the log from a checkpoint. */
export type Subscriber = UnitSubscriber | TransactionSubscriber | OutsideSubscriber;

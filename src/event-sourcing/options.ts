import type { DataSource } from 'typeorm';
import type { Clock } from './clock.js';
import type { CommandMiddleware } from './commands/command-pipeline.js';
import type { Publisher } from './delivery/event-delivery.js';
import type { EventNames } from './events/event-names.js';
import type { SerializerStep } from './events/serializer-steps.js';
import type { Metadata } from './metadata/metadata.js';
import type { HttpRequest } from './metadata/request-metadata.js';
import type { ValueType } from './serialization/value-types.js';
import type { EventStore } from './store/event-store.js';

/** The settings of `EventSourcingModule`. */
export interface EventSourcingOptions {
  /** Where the store is. Default: the host's default TypeORM data source. */
  readonly dataSource?: DataSource;
  /** Injecting `EventStore` gives this very object. Default: a `PostgresEventStore` on the data source. */
  readonly store?: EventStore;
  /** Run the data source's pending migrations at start, once however many nodes start. Default: false. */
  readonly migrate?: boolean;
  /** Turn off behind a pooler in transaction mode that cannot track them. Default: true. */
  readonly preparedStatements?: boolean;
  /** Queries fail once PostgreSQL has been silent for this long, also to a new connection. 0 is never. Default: 5,000. */
  readonly databaseTimeoutMs?: number;
  /** How often a command runs again after a conflict. Default: 10. */
  readonly retries?: number;
  /** How many aggregates are kept between commands; 0 keeps none. Default: 10,000. */
  readonly maxCachedAggregates?: number;
  /** Commands past this many at once are refused as `overloaded`. Default: 10,000. */
  readonly maxConcurrentCommands?: number;
  /** How long an idempotency key is remembered. Default: 168, a week. */
  readonly idempotencyHours?: number;
  /** Runs around every command, outermost first. */
  readonly middleware?: readonly CommandMiddleware[];
  /** Get events after their commit, in this process. */
  readonly publishers?: readonly Publisher[];
  /** The time that events are recorded with. Default: the time of the system. */
  readonly clock?: Clock;
  /** Replaces the metadata that is taken from an HTTP request. */
  requestMetadata?(request: HttpRequest, standard: Metadata): Metadata;
  /** Classes that may be values in events, commands and results. */
  readonly valueTypes?: readonly ValueType[];
  /** Run in order on the way to the store, and in reverse on the way back. */
  readonly serializerSteps?: readonly SerializerStep[];
  /** Names for classes without `@DomainEvent`. Injecting `EventNames` gives this very object. */
  readonly eventNames?: EventNames;
  /** 32 random bytes in base64. With it, the database alone reveals no encrypted field. */
  readonly masterKey?: string;
  /** Master keys that stored keys may still be wrapped by, until `KeyRotation.rotate()` has run. */
  readonly previousMasterKeys?: readonly string[];
  /** False on a node that only takes requests, and leaves subscribers to others. Default: true. */
  readonly backgroundWork?: boolean;
  /** How read models are built. */
  readonly projections?: {
    /** Whether the start waits to build each projection that is new or has a newer version. Default: true. */
    readonly buildAtStart?: boolean;
  };
  /** How durable subscribers follow the log. */
  readonly subscriptions?: {
    /** How often the log is looked at when nothing has announced an event. Default: 250. */
    readonly pollMs?: number;
    /** Whether to be woken through LISTEN. Default: true, unless a connection pooler is detected. */
    readonly listen?: boolean;
    /** A node that is silent for this long loses its subscribers. Default: 5,000. */
    readonly leaseMs?: number;
  };
  /** How scheduled commands are run. */
  readonly scheduling?: {
    /** Whether this node runs them when they are due. It schedules either way. Default: `backgroundWork`. */
    readonly run?: boolean;
    /** How often a node looks for due commands. Default: 1,000. */
    readonly pollMs?: number;
    /** How long after a node was last heard of another takes over its commands. Default: 6,000. */
    readonly leaseMs?: number;
    /** How often a command is tried again before it is kept as failed. Default: 10. */
    readonly retries?: number;
    /** The pause after a first failure. It doubles with each further one, up to an hour. Default: 1,000. */
    readonly backoffMs?: number;
    /** How many a node runs at once. Each may hold a connection. Default: 4. */
    readonly concurrency?: number;
  };
}

export const OPTIONS = Symbol('annals.options');

import type { DataSource } from 'typeorm';
import type { Clock } from './clock.js';
import type { CommandMiddleware } from './commands/command-pipeline.js';
import type { Publisher } from './delivery/event-delivery.js';
import type { HistoryOptions } from './history/wiring.js';
import type { Metadata } from './metadata/metadata.js';
import type { HttpRequest } from './metadata/request-metadata.js';
import type { PrivacyOptions } from './privacy/master-keys.js';
import type { ProjectionsOptions } from './projections/projections-options.js';
import type { SchedulingOptions } from './scheduling/scheduling-settings.js';
import type { EventStore } from './store/event-store.js';
import type { SubscriptionsOptions } from './subscriptions/wiring.js';

/** The settings of `EventSourcingModule`. */
export interface EventSourcingOptions
  extends HistoryOptions, PrivacyOptions, ProjectionsOptions, SchedulingOptions, SubscriptionsOptions {
  /** Default: the host's default TypeORM data source. */
  readonly dataSource?: DataSource;
  /** Default: a `PostgresEventStore` on the data source. Injecting `EventStore` gives this very object. */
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
  readonly cachedAggregates?: number;
  /** Commands past this many at once are refused as `overloaded`. Default: 10,000. */
  readonly maxConcurrentCommands?: number;
  /** How long an idempotency key is remembered. Default: 168, a week. */
  readonly idempotencyHours?: number;
  /** Outermost first. */
  readonly middleware?: readonly CommandMiddleware[];
  readonly publishers?: readonly Publisher[];
  readonly clock?: Clock;
  /** Replaces the metadata that is taken from an HTTP request. */
  requestMetadata?(request: HttpRequest, standard: Metadata): Metadata;
}

export const OPTIONS = Symbol('annals.options');

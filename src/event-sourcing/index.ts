import 'reflect-metadata';

export {
  AggregateExistsError,
  AggregateNotFoundError,
  StaleVersionError,
  WrongAggregateTypeError,
} from './aggregates/aggregate-errors.js';
export { AggregateRepository } from './aggregates/aggregate-repository.js';
export { Aggregate, type AggregateClass, type AggregateOptions } from './aggregates/aggregate.decorator.js';
export { EventSourcedAggregate } from './aggregates/event-sourced-aggregate.js';
export { TimeTravel, type AsOf, type PastState } from './aggregates/time-travel.js';
export {
  AnnalsError,
  DomainError,
  InvalidInputError,
  type ErrorKind,
  type FieldErrors,
} from './annals-error.js';
export { Clock } from './clock.js';
export { CommandLog, type LoggedCommand } from './commands/command-log.js';
export type { CommandMiddleware } from './commands/command-pipeline.js';
export { Commands, type CommandOutcome, type ResultsOf } from './commands/commands.js';
export { DomainCommand, type FieldsOf } from './commands/domain-command.js';
export type { Publisher } from './delivery/event-delivery.js';
export { EventSourcingModule } from './event-sourcing.module.js';
export { DomainEvent, eventNameOf, type DomainEventOptions } from './events/domain-event.js';
export { envelopeOf, type EventEnvelope } from './events/event-envelope.js';
export { On } from './events/on.js';
export * from './events/index.js';
export * from './instrumentation/index.js';
export { withMetadata, type Metadata } from './metadata/metadata.js';
export type { HttpRequest } from './metadata/request-metadata.js';
export { annalsMigrations } from './migrations/annals-migrations.js';
export type { EventSourcingOptions } from './options.js';
export * from './privacy/index.js';
export * from './process-managers/index.js';
export * from './projections/index.js';
export * from './relay/index.js';
export * from './scheduling/index.js';
export { Personal, Secret, type PersonalOptions } from './serialization/field-marks.js';
export type { Encoding, Json, JsonObject, Payload } from './serialization/payload.js';
export type { ValueType } from './serialization/value-types.js';
export type { SnapshotOptions } from './snapshots/snapshot-options.js';
export type { EventFilter } from './store/event-filter.js';
export { EventLog, type ReadOptions } from './store/event-log.js';
export {
  EventStore,
  type CommandsQuery,
  type Frontier,
  type EventsQuery,
  type StreamsQuery,
  type Write,
} from './store/event-store.js';
export { InMemoryEventStore } from './store/in-memory-event-store.js';
export type { Page, PageOptions } from './store/page.js';
export { CommandEntity, EventEntity } from './store/postgres/entities.js';
export { PostgresEventStore } from './store/postgres/postgres-event-store.js';
export { UniqueKeyTakenError, WriteConflictError } from './store/store-errors.js';
export type {
  NewEvent,
  StoredAnswer,
  StoredCommand,
  StoredEvent,
  StreamEvent,
  StreamHead,
  UniqueKey,
} from './store/stored-records.js';
export * from './subscriptions/index.js';
export type { TransactionOptions } from './unit-of-work/transaction-options.js';

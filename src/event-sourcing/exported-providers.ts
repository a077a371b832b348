import type { InjectionToken } from '@nestjs/common';
import { AggregateRepository } from './aggregates/aggregate-repository.js';
import { TimeTravel } from './aggregates/time-travel.js';
import { Clock } from './clock.js';
import { CommandCatalog } from './commands/command-catalog.js';
import { CommandLog } from './commands/command-log.js';
import { Commands } from './commands/commands.js';
import { Database } from './database/database.js';
import { EventCatalog } from './events/event-catalog.js';
import { EventCodec } from './events/event-codec.js';
import { EventNames } from './events/event-names.js';
import { Serialization } from './events/serialization.js';
import { KeyRotation } from './privacy/key-rotation.js';
import { PersonalData } from './privacy/personal-data.js';
import { SubjectKeys } from './privacy/subject-keys.js';
import { ProjectionCatalog } from './projections/projection-catalog.js';
import { Projections } from './projections/rebuild/projections.js';
import { ScheduledCommands } from './scheduling/scheduled-commands.js';
import { Scheduler } from './scheduling/scheduler.js';
import { PayloadCodec } from './serialization/payload-codec.js';
import { EventLog } from './store/event-log.js';
import { EventStore } from './store/event-store.js';
import { SubscriberRegistry } from './subscriptions/subscriber-registry.js';
import { Subscriptions } from './subscriptions/subscriptions.js';

const FOR_HOSTS = [
  AggregateRepository,
  TimeTravel,
  Clock,
  CommandLog,
  Commands,
  EventNames,
  Serialization,
  KeyRotation,
  PersonalData,
  Projections,
  ScheduledCommands,
  Scheduler,
  EventLog,
  EventStore,
  Subscriptions,
];

/** No entry point exports these tokens, so a host cannot ask for them. */
const FOR_CONSOLE_AND_RELAY = [
  CommandCatalog,
  Database,
  EventCatalog,
  EventCodec,
  SubjectKeys,
  ProjectionCatalog,
  PayloadCodec,
  SubscriberRegistry,
];

/** What other modules can inject. */
export const exportedProviders: InjectionToken[] = [...FOR_HOSTS, ...FOR_CONSOLE_AND_RELAY];

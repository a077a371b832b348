import type { Provider } from '@nestjs/common';
import { EventStore } from '../store/event-store.js';
import { PostgresEventStore } from '../store/postgres/postgres-event-store.js';
import { MemoryScheduleTable } from './memory-schedule-table.js';
import { PostgresScheduleTable } from './postgres-schedule-table.js';
import { ScheduleAttempts } from './schedule-attempts.js';
import { ScheduleRunner } from './schedule-runner.js';
import { ScheduleTable } from './schedule-table.js';
import { ScheduledCommands } from './scheduled-commands.js';
import { ScheduledForm } from './scheduled-form.js';
import { Scheduler } from './scheduler.js';

/** Applications that share a store in memory share its schedule, as nodes share a database. */
const inMemory = new WeakMap<EventStore, ScheduleTable>();

function tableOf(store: EventStore): ScheduleTable {
  if (store instanceof PostgresEventStore) return new PostgresScheduleTable(store.database);
  const table = inMemory.get(store) ?? new MemoryScheduleTable();
  inMemory.set(store, table);
  return table;
}

export const schedulingProviders: Provider[] = [
  { provide: ScheduleTable, inject: [EventStore], useFactory: tableOf },
  ...[ScheduleAttempts, ScheduledCommands, ScheduledForm, Scheduler, ScheduleRunner],
];

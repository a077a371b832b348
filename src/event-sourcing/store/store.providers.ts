import type { Provider } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { Database } from '../database/database.js';
import { assertMigrated, migrate } from '../migrations/migrate.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { EventLog } from './event-log.js';
import { EventStore } from './event-store.js';
import { PostgresEventStore } from './postgres/postgres-event-store.js';

/** The schema is made ready here, so that it is there before any lifecycle hook runs. */
async function openStore(options: EventSourcingOptions, hostDataSource?: DataSource): Promise<EventStore> {
  const dataSource = options.dataSource ?? hostDataSource;
  const store = options.store ?? (dataSource && new PostgresEventStore(dataSource, options));
  if (!store) {
    throw new UsageError(
      'no-database',
      'Import TypeOrmModule.forRoot() beside EventSourcingModule, or pass a dataSource.',
    );
  }
  if (!(store instanceof PostgresEventStore)) return store;
  if (!store.database.dataSource.isInitialized) {
    throw new UsageError(
      'no-database',
      'The data source is not connected. Await its initialize() in the factory of EventSourcingModule.forRootAsync().',
    );
  }
  await (options.migrate ? migrate : assertMigrated)(store.database.dataSource);
  return store;
}

export const storeProviders: Provider[] = [
  { provide: EventStore, inject: [OPTIONS, { token: DataSource, optional: true }], useFactory: openStore },
  {
    provide: Database,
    inject: [EventStore],
    useFactory: (store: EventStore) => (store instanceof PostgresEventStore ? store.database : undefined),
  },
  EventLog,
];

import type { MigrationInterface } from 'typeorm';
import { CreateEventStore1790000000000 } from './1790000000000-create-event-store.js';
import { CreateProjections1790000000100 } from './1790000000100-create-projections.js';
import { CreateSubjectKeys1790000000200 } from './1790000000200-create-subject-keys.js';
import { CreateSnapshots1790000000210 } from './1790000000210-create-snapshots.js';
import { CreateSubscriptions1790000000300 } from './1790000000300-create-subscriptions.js';
import { CreateScheduledCommands1790000000310 } from './1790000000310-create-scheduled-commands.js';

/** The library's migrations. Spread them into the `migrations` of TypeORM's options. */
export const annalsMigrations: readonly (new () => MigrationInterface)[] = [
  CreateEventStore1790000000000,
  CreateProjections1790000000100,
  CreateSubjectKeys1790000000200,
  CreateSnapshots1790000000210,
  CreateSubscriptions1790000000300,
  CreateScheduledCommands1790000000310,
];

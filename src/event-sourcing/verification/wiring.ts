import type { Provider, Type } from '@nestjs/common';
import { Database } from '../database/database.js';
import type { Check } from './check.js';
import { EventsCheck } from './events-check.js';
import { ProjectionsCheck } from './projections-check.js';
import { SnapshotsCheck } from './snapshots-check.js';
import { UniqueKeysCheck } from './unique-keys-check.js';
import { Verifier } from './verifier.js';
import { VersionsCheck } from './versions-check.js';

/** In the order in which they run. */
const CHECKS: Type<Check>[] = [VersionsCheck, EventsCheck, SnapshotsCheck, UniqueKeysCheck];

export const verificationProviders: Provider[] = [
  ...CHECKS,
  ProjectionsCheck,
  {
    provide: Verifier,
    inject: [Database, ProjectionsCheck, ...CHECKS],
    useFactory: (database: Database | undefined, projections: ProjectionsCheck, ...checks: Check[]) =>
      new Verifier(database, checks, projections),
  },
];

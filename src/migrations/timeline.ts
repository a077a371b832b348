import { authenticationMigrations } from '../authentication/index.js';
import { annalsMigrations } from '../event-sourcing/index.js';

/** Every migration of the app. TypeORM orders them by the time in their names. Read models need none. */
export const timeline = [...annalsMigrations, ...authenticationMigrations];

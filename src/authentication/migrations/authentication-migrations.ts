import type { MigrationInterface } from 'typeorm';
import { CreateSessions1790000001000 } from './1790000001000-create-sessions.js';

/** The migrations of Authentication. Spread them into the `migrations` of TypeORM's options. */
export const authenticationMigrations: readonly (new () => MigrationInterface)[] = [
  CreateSessions1790000001000,
];

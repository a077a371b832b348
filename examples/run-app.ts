import { afterAll, beforeAll } from '@jest/globals';
import type { INestApplication, ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { annalsMigrations, EventSourcingModule, type EventSourcingOptions } from 'nestjs-annals';
import { createDatabase, type TestDatabase } from '../test/support/database.js';
import { BankModule } from './bank/bank.module.js';

/** Serves the bank, with the given additions, on a free port. */
export async function startApp(
  url: string,
  { imports = [], ...metadata }: ModuleMetadata,
  options: EventSourcingOptions = {},
): Promise<INestApplication> {
  const typeorm = TypeOrmModule.forRoot({
    type: 'postgres',
    url,
    autoLoadEntities: true,
    migrations: [...annalsMigrations],
    retryAttempts: 0,
  });
  const annals = EventSourcingModule.forRoot({ migrate: true, ...options });
  const app = await NestFactory.create(
    { module: class AppModule {}, imports: [typeorm, annals, BankModule, ...imports], ...metadata },
    { logger: ['error'], abortOnError: false },
  );
  await app.listen(0, '127.0.0.1');
  return app;
}

/** Serves it on a new database, for all tests of a spec file. */
export function runApp(
  metadata: ModuleMetadata,
  options: EventSourcingOptions,
  started: (app: INestApplication) => void,
): void {
  let database: TestDatabase;
  let app: INestApplication | undefined;

  beforeAll(async () => {
    database = await createDatabase();
    app = await startApp(database.url, metadata, options);
    started(app);
  });

  afterAll(async () => {
    await app?.close();
    await database.drop();
  });
}

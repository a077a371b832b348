import { afterEach, beforeEach } from '@jest/globals';
import { Logger, Module, type ModuleMetadata } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { TypeOrmModule } from '@nestjs/typeorm';
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { annalsMigrations, Commands, EventSourcingModule } from '../../../src/event-sourcing/index.js';
import { bank, OpenAccount } from '../../support/bank.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';

/** Applications whose modules a test lists itself, in its own order, with a new database for each test. */
export function applications() {
  let database: TestDatabase;
  const started: any[] = [];
  beforeEach(async () => {
    Logger.overrideLogger(false);
    database = await createDatabase();
  });
  afterEach(async () => {
    for (const app of started.splice(0)) await app.close();
    await database.drop();
  });

  const connection = (more: object = {}): any => ({
    type: 'postgres',
    driver: pg,
    url: database.url,
    entities: bank.entities,
    migrations: [...annalsMigrations],
    retryAttempts: 0,
    ...more,
  });
  async function compile(metadata: ModuleMetadata, options?: object) {
    const app = await Test.createTestingModule(metadata, options).compile();
    app.useLogger(false);
    started.push(app);
    return app;
  }
  return {
    connection,
    compile,
    start: async (metadata: ModuleMetadata, options?: object) => (await compile(metadata, options)).init(),
    typeorm: (more?: object) => TypeOrmModule.forRoot(connection(more)),
    annals: (options = {}) => EventSourcingModule.forRoot({ migrate: true, ...options }),
    sql: (text: string) => query(database.url, text),
  };
}

export function moduleOf(metadata: ModuleMetadata) {
  @Module(metadata)
  class Feature {}
  return Feature;
}

export async function openAccount(app: { get(type: any): any }, accountId: string = randomUUID()) {
  await app.get(Commands).execute(OpenAccount.of({ accountId, name: accountId }));
  return accountId;
}

import { afterEach, beforeEach, expect, it } from '@jest/globals';
import type { INestApplication, ModuleMetadata } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Test } from '@nestjs/testing';
import { createDatabase, query, type TestDatabase } from '../../test/support/database.js';
import { OpenAccount, OpenAccountHandler } from '../bank/open-account.js';
import { BackOfficeModule } from './back-office.module.js';
import { SalesModule } from './sales.module.js';
import { StatementsController } from './statements.controller.js';

let database: TestDatabase, app: INestApplication;
beforeEach(async () => void (database = await createDatabase()));
afterEach(async () => {
  await app?.close();
  await database.drop();
});

async function serve(metadata: ModuleMetadata) {
  app = (await Test.createTestingModule(metadata).compile()).createNestApplication();
  await app.listen(0, '127.0.0.1');
}

async function call(path: string, token?: string, body?: object) {
  return fetch(`${await app.getUrl()}${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify(body),
  });
}

it('guards routes, the console and the CRM by role', async () => {
  const password = 'a long password';
  Object.assign(process.env, { DATABASE_URL: database.url, ADMIN_PASSWORD: password });
  const { AppModule } = await import('./app.module.js');
  await serve({ imports: [AppModule, BackOfficeModule, SalesModule], controllers: [StatementsController] });
  const signIn = async (login: string) =>
    ((await (await call('/api/sessions', undefined, { login, password })).json()) as { token: string }).token;
  const admin = await signIn('admin');
  await call('/api/accounts', admin, { login: 'clerk', password, role: 'staff' });
  const clerk = await signIn('clerk');

  const statuses = (path: string) =>
    Promise.all([undefined, clerk, admin].map(async (token) => (await call(path, token)).status));
  expect(await statuses('/statements')).toEqual([401, 200, 403]);
  expect(await (await call('/statements', clerk)).text()).toBe('all');
  expect(await statuses('/console/api/events')).toEqual([401, 403, 200]);
  expect(await statuses('/api/customers')).toEqual([401, 200, 200]);
  await call('/api/customers', clerk, { name: 'Acme', email: 'hello@acme.example' });
  expect(await (await call('/api/customers', clerk)).json()).toMatchObject({ items: [{ name: 'Acme' }] });
});

it('keeps the store on a named data source', async () => {
  process.env.EVENTS_DATABASE_URL = database.url;
  const { EventsModule } = await import('./named-data-source.module.js');
  await serve({ imports: [EventsModule], providers: [OpenAccountHandler] });

  await app.get(CommandBus).execute(OpenAccount.of({ accountId: 'a', iban: 'NO93' }));

  expect(await query(database.url, 'SELECT type FROM annals.events')).toEqual([
    { type: 'bank.AccountOpened' },
  ]);
});

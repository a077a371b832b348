import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { openApp, type App } from '../support/app.js';
import { query } from '../support/database.js';

let app: App;

beforeAll(async () => {
  app = await openApp({ ALLOW_SIGN_UP: 'true' });
});

afterAll(() => app.close());

const form = (login) => ({
  name: login,
  email: `${login}@example.com`,
  login,
  password: `secret of ${login}`,
});
const eventCount = async () => (await query(app.databaseUrl, 'SELECT FROM annals.events')).length;

it('signs up a customer with a client account, and stores the password nowhere', async () => {
  const send = () => app.anonymous.post('/api/sign-up', form('first'), { 'idempotency-key': 'k' });
  const { status, body } = await send();
  expect([status, body.role]).toEqual([201, 'client']);
  expect((await send()).body).toEqual(body);

  const client = await app.anonymous.signIn(form('first'));
  expect(await client.all('/api/customers')).toMatchObject([{ id: body.customerId, name: 'first' }]);
  for (const table of ['events', 'commands', 'answers']) {
    expect(JSON.stringify(await query(app.databaseUrl, `TABLE annals.${table}`))).not.toContain('secret of');
  }
});

it('makes neither when one is refused', async () => {
  await app.anonymous.ok('POST', '/api/sign-up', form('taken'));
  const before = await eventCount();
  const statusWith = async (fields) =>
    (await app.anonymous.post('/api/sign-up', { ...form('fresh'), ...fields })).status;

  expect(await statusWith({ login: 'TAKEN' })).toBe(409);
  expect(await statusWith({ email: 'TAKEN@example.com' })).toBe(409);
  expect(await statusWith({ role: 'admin' })).toBe(422);
  expect(await eventCount()).toBe(before);
  expect(await statusWith({})).toBe(201);
});

it('names every missing field', async () => {
  const { body } = await app.anonymous.post('/api/sign-up', {});
  expect(Object.keys(body.errors).sort()).toEqual(['email', 'login', 'name', 'password']);
});

it('connects an account only to a customer that exists', async () => {
  const account = { login: 'lonely', password: 'a long enough password', role: 'client' };
  for (const customerId of [randomUUID(), (await app.admin.ok('GET', '/api/me')).id]) {
    const { status, body } = await app.admin.post('/api/accounts', { ...account, customerId });
    expect([status, body.code]).toEqual([422, 'client-not-found']);
  }
});

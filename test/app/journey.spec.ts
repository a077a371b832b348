import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { Client } from '../support/client.js';
import { createDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { startApp, stopPrograms } from '../support/process.js';

let database, app, password: string, anonymous: Client, admin: Client;

beforeAll(async () => {
  database = await createDatabase();
  app = await startApp({ DATABASE_URL: database.url });
  [, password] = await app.waitFor(/password:?\s+(\S{16,})/i);
  anonymous = new Client(app.url);
  admin = await anonymous.signIn({ login: 'admin', password });
});

afterAll(async () => {
  await stopPrograms();
  await database.drop();
});

it('registers a customer, changes it and tells its history', async () => {
  const headers = { 'x-request-id': 'first', 'user-agent': 'spec', referer: 'http://crm.test/new' };
  const created = await admin.post('/api/customers', { name: ' Acme ' }, headers);
  const { id } = created.body;
  const path = `/api/customers/${id}`;
  expect([created.status, created.headers.get('etag')]).toEqual([201, '"1"']);
  expect(created.body).toEqual({ id, name: 'Acme', email: null, vip: false, archived: false, version: 1 });

  await admin.ok('PATCH', path, { name: 'Acme Ltd', email: 'hello@acme.example' });
  await admin.ok('POST', `${path}/promote`);
  expect(await admin.delete(path)).toMatchObject({ status: 204, body: '' });
  expect(await admin.all('/api/customers')).toEqual([]);
  const restored = await admin.ok('POST', `${path}/restore`);
  expect(restored).toMatchObject({ name: 'Acme Ltd', vip: true, archived: false, version: 6 });
  expect(await admin.all('/api/customers?q=hello')).toEqual([restored]);

  const history = await admin.all(`${path}/events?limit=4`);
  expect(history.map(({ type }) => type.replace('crm.Customer', '')).join()).toBe(
    'Registered,Renamed,EmailChanged,PromotedToVip,Archived,Restored',
  );
  expect(history[0]).toMatchObject({
    version: 1,
    recordedAt: expect.stringMatching(/^\d{4}-.*Z$/),
    data: { name: 'Acme' },
    metadata: {
      requestId: 'first',
      remoteIp: '127.0.0.1',
      userAgent: 'spec',
      referer: 'http://crm.test/new',
      userId: (await admin.ok('GET', '/api/me')).id,
    },
  });
});

it('answers each refusal as a problem with its status', async () => {
  const customer = { name: 'Taken', email: 'taken@example.com' };
  const { id } = await admin.ok('POST', '/api/customers', customer);
  const account = { login: 'client', password: 'a long enough password' };
  await admin.ok('POST', '/api/accounts', { ...account, role: 'client', customerId: id });
  const throttled = () =>
    eventually(async () => {
      const answer = await anonymous.post('/api/sessions', { login: 'nobody', password: 'a wrong password' });
      expect(answer.status).not.toBe(401);
      return answer;
    });
  const answers = {
    400: await admin.post('/api/customers', '{'),
    401: await anonymous.get('/api/customers'),
    403: await (await anonymous.signIn(account)).post('/api/customers', customer),
    404: await admin.get('/api/customers/absent'),
    409: await admin.post('/api/customers', customer),
    412: await admin.delete(`/api/customers/${id}`, { 'if-match': '"7"' }),
    413: await admin.post('/api/customers', { name: 'x'.repeat(2e6) }),
    422: await admin.post('/api/customers', {}),
    429: await throttled(),
  };

  for (const [expected, { status, headers, body }] of Object.entries(answers)) {
    expect([status, body.status]).toEqual([+expected, +expected]);
    expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
    expect(body.code).toMatch(/^[a-z]+(-[a-z]+)*$/);
  }
});

it('describes the routes and their bodies in OpenAPI', async () => {
  const { paths, components } = await anonymous.ok('GET', '/api/docs-json');
  expect(Object.keys(paths['/api/customers/{id}']).sort()).toEqual(['delete', 'get', 'patch']);
  expect(paths['/api/customers/{id}'].patch.parameters.map(({ name }) => name).sort()).toEqual([
    'Idempotency-Key',
    'If-Match',
    'id',
  ]);
  expect(Object.keys(components.schemas.RegisterCustomer.properties)).toEqual(['name', 'email']);
  expect(components.schemas.RegisterCustomer.required).toEqual(['name']);
});

it('lets no password, hash or token into the log or the answer when a query fails', async () => {
  const account = { login: 'doomed', password: 'never to be seen again', role: 'staff' };
  await query(database.url, 'ALTER TABLE annals.events ADD CONSTRAINT broken CHECK (false) NOT VALID');
  const answer = await admin.post('/api/accounts', account, { 'x-request-id': 'doomed-request' });
  await query(database.url, 'ALTER TABLE annals.events DROP CONSTRAINT broken');
  await app.waitFor(/doomed-request.*broken/);

  expect(answer.status).toBe(500);
  const seen = app.output + JSON.stringify(answer.body);
  for (const secret of [account.password, admin.token, '$argon2']) expect(seen).not.toContain(secret);
  expect(app.output.split(password)).toHaveLength(2);
});

it('keeps sign-up closed unless it is allowed', async () => {
  const form = { name: 'New', email: 'new@example.com', login: 'new', password: 'a long enough password' };
  expect(await anonymous.post('/api/sign-up', form)).toMatchObject({
    status: 403,
    body: { code: 'sign-up-closed' },
  });
});

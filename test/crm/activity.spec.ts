import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { Projections, Subscriptions } from '../../src/event-sourcing/index.js';
import { openApp, type App, type Client } from '../support/app.js';
import { query } from '../support/database.js';

let app: App, ada: any, bob: any;

beforeAll(async () => {
  app = await openApp();
  ada = await app.admin.ok('POST', '/api/customers', { name: 'Ada' });
  bob = await app.admin.ok('POST', '/api/customers', { name: 'Bob' });
  await app.admin.ok('PATCH', `/api/customers/${ada.id}`, { name: 'Ada King', email: 'ada@example.com' });
  await app.admin.ok('POST', '/api/notes', { customerId: ada.id, text: 'Ada pays late' });
  await app.admin.ok('POST', `/api/customers/${bob.id}/promote`);
});

afterAll(() => app.close());

async function feed(client: Client = app.admin, search = '') {
  await app.nest.get(Subscriptions).waitFor('crm.activity', undefined, { timeoutMs: 30_000 });
  return client.all(`/api/activity?${search}`);
}

it.each([1, 4, 50])('has one item for each event, newest first, %i at a time', async (limit) => {
  const items = await feed(app.admin, `limit=${limit}`);
  const events = await query(
    app.databaseUrl,
    `SELECT id AS "eventId", type FROM annals.events WHERE type LIKE 'crm.%' ORDER BY position DESC`,
  );
  expect(events).toHaveLength(6);
  expect(items).toMatchObject(events);
  const { id: userId } = await app.admin.ok('GET', '/api/me');
  expect(items[0]).toMatchObject({
    summary: 'Promoted to VIP',
    customerId: bob.id,
    customerName: 'Bob',
    userId,
  });
});

it("shows a client its own customer's events, without the staff's notes", async () => {
  const client = await app.signInAs('client', ada.id);
  expect((await feed(client)).map(({ type }) => type).sort()).toEqual([
    'crm.CustomerEmailChanged',
    'crm.CustomerRegistered',
    'crm.CustomerRenamed',
  ]);
  expect(await feed(client, `customerId=${bob.id}`)).toEqual([]);
  expect(await feed(await app.signInAs('client'))).toEqual([]);
  expect(await feed(app.admin, `customerId=${bob.id}`)).toHaveLength(2);
  expect((await app.anonymous.get('/api/activity')).status).toBe(401);
});

it.each(['cursor=nonsense', 'customerId=7', 'customerId=a&customerId=b'])(
  'refuses %s by its name',
  async (search) => {
    const { status, body } = await app.admin.get(`/api/activity?${search}`);
    expect([status, Object.keys(body.errors)]).toEqual([422, [search.split('=')[0]]]);
  },
);

it('holds nothing personal after an erasure, and is the same after a rebuild', async () => {
  await app.admin.ok('POST', `/api/customers/${ada.id}/erase`);
  const items = await feed();
  expect(items).toContainEqual(expect.objectContaining({ type: 'crm.CustomerErased', customerName: null }));
  expect(JSON.stringify([items, await query(app.databaseUrl, 'SELECT * FROM crm.activity')])).not.toMatch(
    /Ada|ada@/,
  );
  await app.nest.get(Projections).rebuild(['crm.activity', 'crm.customers']);
  expect(await feed()).toEqual(items);
});

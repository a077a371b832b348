import { afterAll, beforeAll, expect, it, jest } from '@jest/globals';
import { AggregateRepository, Commands, PersonalData } from '../../src/event-sourcing/index.js';
import { Client, openApp, type App } from '../support/app.js';

let one: App, other: App;

beforeAll(async () => {
  const env = { ALLOW_SIGN_UP: 'true', TRUST_PROXY: 'true' };
  one = await openApp(env);
  other = await openApp({ ...env, DATABASE_URL: one.databaseUrl });
});

afterAll(async () => {
  await other.close();
  await one.close();
});

async function staffOnOtherNode() {
  const staff = new Client(other.url, (await one.signInAs('staff')).token);
  return { staff, id: (await staff.ok('GET', '/api/me')).id };
}

it('loads no account for a request while the account stays as it is', async () => {
  const { staff } = await staffOnOtherNode();
  const find = jest.spyOn(other.nest.get(AggregateRepository), 'find');
  await staff.ok('GET', '/api/customers');
  expect(find).not.toHaveBeenCalled();
  await staffOnOtherNode();
  expect(find).toHaveBeenCalledTimes(1);
  find.mockRestore();
});

it.each([
  ['disabling', 401, (id) => one.admin.ok('POST', `/api/accounts/${id}/disable`)],
  ['a new role', 403, (id) => one.admin.ok('PATCH', `/api/accounts/${id}`, { role: 'client' })],
  [
    'an erasure without an event',
    401,
    (id) => one.nest.get(Commands).transaction(() => one.nest.get(PersonalData).erase(id)),
  ],
])('lets %s hold from the next request on another node', async (_, status, change) => {
  const { staff, id } = await staffOnOtherNode();
  await change(id);
  expect((await staff.post('/api/customers', { name: 'Acme' })).status).toBe(status);
});

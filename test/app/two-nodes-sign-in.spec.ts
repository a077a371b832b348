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

it('takes 20 sign-ups an hour from an address, on all nodes together', async () => {
  const signUp = ({ anonymous }, body, address) =>
    anonymous.post('/api/sign-up', body, { 'x-forwarded-for': address });
  const tries = await Promise.all(
    Array.from({ length: 25 }, (_, n) => signUp(n % 2 ? one : other, {}, '192.0.2.1')),
  );
  expect(tries.map(({ status }) => status).sort()).toEqual([...Array(20).fill(422), ...Array(5).fill(429)]);

  const form = { name: 'New', email: 'new@example.com', login: 'new', password: 'a long password' };
  const { status, body, headers } = await signUp(one, form, '192.0.2.1');
  expect([status, body.code]).toEqual([429, 'too-many-attempts']);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(3000);
  expect((await signUp(one, form, '192.0.2.2')).status).toBe(201);
});

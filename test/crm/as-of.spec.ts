import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { openApp, type App, type Client } from '../support/app.js';
import { eventually } from '../support/eventually.js';

let app: App, staff: Client, id: string, times: number[];

const at = (time: number, customer = id) => `/api/customers/${customer}?asOf=${new Date(time).toISOString()}`;

beforeAll(async () => {
  app = await openApp();
  staff = await app.signInAs('staff');
  ({ id } = await staff.ok('POST', '/api/customers', { name: 'Before' }));
  const registered = Date.now();
  await eventually(() => expect(Date.now()).toBeGreaterThan(registered + 1));
  await staff.ok('PATCH', `/api/customers/${id}`, { name: 'After' });
  const { items } = await staff.ok('GET', `/api/customers/${id}/events`);
  times = items.map(({ recordedAt }) => Date.parse(recordedAt));
});

afterAll(() => app.close());

it('answers with the customer as it was, to the millisecond', async () => {
  expect(await staff.get(at(times[0] - 1))).toMatchObject({ status: 404, body: { code: 'not-found' } });
  expect((await staff.get(at(times[0]))).body).toMatchObject({ id, name: 'Before', version: 1 });
  expect((await staff.get(at(times[1] - 1))).body).toMatchObject({ name: 'Before', version: 1 });
  expect((await staff.get(at(times[1]))).body).toEqual((await staff.get(`/api/customers/${id}`)).body);
});

it.each(['%2B', '+'])('takes an offset written with %s', async (plus) => {
  const local = new Date(times[0] + 2 * 3600_000).toISOString().replace('Z', `${plus}02:00`);
  expect((await staff.get(`/api/customers/${id}?asOf=${local}`)).body.name).toBe('Before');
});

it('shows a client the past of its own customer only', async () => {
  const other = await staff.ok('POST', '/api/customers', { name: 'Other' });
  const client = await app.signInAs('client', id);
  const later = Date.now() + 1000;
  expect((await client.get(at(times[0]))).body.name).toBe('Before');
  expect((await client.get(at(later, other.id))).status).toBe(404);
  expect((await app.anonymous.get(at(later))).status).toBe(401);
});

it('answers for the id of an account as for one that does not exist', async () => {
  const me = await staff.ok('GET', '/api/me');
  for (const absent of [me.id, randomUUID()]) {
    const answer = await staff.get(at(Date.now(), absent));
    expect(answer).toMatchObject({ status: 404, body: { code: 'not-found' } });
  }
});

it.each([
  '',
  'yesterday',
  '1',
  '2026-01-31',
  '2026-01-31T12:00:00',
  '2026-02-30T12:00:00Z',
  '2026-13-01T12:00:00Z',
  '2026-01-31T12:61:00Z',
  '0000-01-01T00:00:00Z',
  '9999-12-31T23:59:59-05:00',
  '2026-01-31T12:00:00Z&asOf=2026-01-31T12:00:00Z',
])('refuses asOf=%s', async (text) => {
  const answer = await staff.get(`/api/customers/${id}?asOf=${text}`);
  expect(answer).toMatchObject({ status: 422, body: { errors: { asOf: [expect.stringContaining('ISO')] } } });
});

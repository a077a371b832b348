import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { openApp, type App } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { ACCESS, CALLERS } from './access-table.js';

let app: App, mine, theirs, archived, callers, unconnected;

/** A customer with one of everything. The mark is in all its texts, and `INTERNAL` in those for the team alone. */
async function customerMarked(mark: string) {
  const add = async (what, body) => (await app.admin.ok('POST', `/api/${what}`, body)).id;
  const customerId = await add('customers', { name: `Shop ${mark}`, email: `${mark}@example.com` });
  await app.admin.ok('PATCH', `/api/customers/${customerId}`, { name: `Store ${mark}` });
  const contactId = await add('contacts', { customerId, name: `Store keeper ${mark}` });
  const noteId = await add('notes', { customerId, text: `INTERNAL ${mark}` });
  const pipelineId = await add('pipelines', { name: 'Sales', stages: ['Lead'] });
  const dealId = await add('deals', {
    customerId,
    pipelineId,
    title: `INTERNAL ${mark}`,
    value: 1,
    currency: 'EUR',
  });
  const followUpId = await add('follow-ups', {
    dealId,
    text: `INTERNAL ${mark}`,
    dueAt: new Date(Date.now() + 86_400_000),
  });
  await app.admin.ok('POST', `/api/deals/${dealId}/win`);
  return { mark, customerId, ids: [customerId, contactId, noteId, dealId, followUpId] };
}

beforeAll(async () => {
  app = await openApp({ ALLOW_SIGN_UP: 'true' });
  mine = await customerMarked('quince');
  theirs = await customerMarked('walnut');
  archived = await customerMarked('juniper');
  await app.admin.ok('DELETE', `/api/customers/${archived.customerId}`);
  const [staff, client] = [await app.signInAs('staff'), await app.signInAs('client', mine.customerId)];
  callers = { admin: app.admin, staff, client, none: app.anonymous };
  unconnected = await app.signInAs('client');
  await eventually(async () => {
    const types = (await app.admin.all('/api/activity')).map(({ type }) => type);
    expect(types.filter((type) => type === 'crm.DealWon')).toHaveLength(3);
    expect(types).toContain('crm.CustomerArchived');
  });
});

afterAll(() => app.close());

/** From Express itself, so that routes which bypass Nest or OpenAPI count too. */
function routesIn({ stack }): string[] {
  return stack.flatMap(({ route, handle }) => {
    if (!route) return handle.stack ? routesIn(handle) : [];
    // Nest mounts middleware as a route for all methods and paths.
    const paths = [route.path].flat().filter((path) => !(route.methods.trace && path.includes('*')));
    return paths.flatMap((path) =>
      Object.keys(route.methods).map((method) => `${method.toUpperCase()} ${path}`),
    );
  });
}

it('has an expectation for every route of the app, and for no other', () => {
  const routes = new Set(routesIn(app.nest.getHttpAdapter().getInstance().router));
  expect([...routes].sort()).toEqual(Object.keys(ACCESS).sort());
});

it.each(Object.keys(ACCESS))('lets only the expected callers through to %s', async (route) => {
  const [method, path] = route.split(' ');
  const outcomes = {};
  for (const role of CALLERS) {
    const endsSession = route === 'DELETE /api/sessions/current' && role !== 'none';
    const caller = endsSession ? await app.signInAs(role) : callers[role];
    const { status } = await caller.send(
      method,
      path.replace(/:\w+/g, randomUUID()),
      method === 'GET' ? undefined : {},
    );
    outcomes[role] = [401, 403, 429].includes(status) || status >= 500 ? status : 'through';
  }
  const refusal = (role) => (role === 'none' ? 401 : 403);
  expect(outcomes).toEqual(
    Object.fromEntries(
      CALLERS.map((role) => [role, ACCESS[route].includes(role) ? 'through' : refusal(role)]),
    ),
  );
});

describe.each(
  Object.keys(ACCESS).filter(
    (route) => /^GET \/api\/(?!docs|me$|sessions)/.test(route) && ACCESS[route].includes('client'),
  ),
)('%s', (route) => {
  /** All that a caller gets from the route, with the ids of a customer's records in its path and its filters. */
  async function everythingAbout({ mark, customerId, ids }, caller): Promise<string> {
    const path = route.split(' ')[1];
    const paths = new Set(ids.map((id) => path.replace(':id', id)));
    const queries = [
      'limit=500',
      'archived=true',
      'q=store',
      `q=${mark}`,
      `customerId=${customerId}`,
      `asOf=${new Date().toJSON()}`,
    ];
    const answers = await Promise.all(
      [...paths].flatMap((each) => queries.map((query) => caller.get(`${each}?${query}`))),
    );
    expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
    return JSON.stringify(answers.filter(({ status }) => status === 200).map(({ body }) => body));
  }
  const traces = ({ mark, ids }) => new RegExp([mark, ...ids].join('|'));

  it("shows a client its own customer, without the team's notes and deals", async () => {
    const seen = await everythingAbout(mine, callers.client);
    expect(seen).toMatch(traces(mine));
    expect(seen).not.toMatch(new RegExp(['INTERNAL', ...mine.ids.slice(2)].join('|')));
  });

  it('shows a client nothing of another customer, though the staff sees it there', async () => {
    for (const other of [theirs, archived]) {
      expect(await everythingAbout(other, callers.staff)).toMatch(traces(other));
      expect(await everythingAbout(other, callers.client)).not.toMatch(traces(other));
    }
    expect(await everythingAbout(mine, unconnected)).not.toMatch(traces(mine));
  });
});

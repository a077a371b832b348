import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { openApp, type App, type Client } from '../support/app.js';

let app: App, staff: Client;

beforeAll(async () => {
  app = await openApp();
  staff = await app.signInAs('staff');
});

afterAll(() => app.close());

const email = () => `${randomUUID()}@example.com`;
const problem = (status, code) => ({ status, body: { status, code } });

async function register(fields = {}) {
  const customer = await staff.ok('POST', '/api/customers', { name: 'Acme', ...fields });
  return { customer, path: `/api/customers/${customer.id}` };
}

describe('a change', () => {
  it('of name and email happens as a whole or not at all', async () => {
    const taken = email();
    await register({ email: taken });
    const { customer, path } = await register();

    const refused = await staff.patch(path, { name: 'Other', email: ` ${taken.toUpperCase()} ` });
    expect(refused).toMatchObject(problem(409, 'key-taken'));
    expect((await staff.get(path)).body).toEqual(customer);
  });

  it('frees the old email address', async () => {
    const address = email();
    const { path } = await register({ email: address });
    expect((await staff.patch(path, { email: null })).body).toMatchObject({ name: 'Acme', email: null });
    expect((await register({ email: address })).customer.email).toBe(address);
  });

  it('is refused while the customer is archived', async () => {
    const { path } = await register();
    await staff.ok('DELETE', path);
    expect(await staff.patch(path, { name: 'Other' })).toMatchObject(problem(409, 'customer-archived'));
  });
});

it('gives an email address to one of several racing requests', async () => {
  const body = { name: 'Racer', email: email() };
  const answers = await Promise.all([1, 2, 3, 4].map(() => staff.post('/api/customers', body)));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
});

describe('If-Match', () => {
  it.each([
    ['PATCH', '', { name: 'Other' }],
    ['DELETE', ''],
    ['POST', '/promote'],
    ['POST', '/restore'],
  ] as any[][])('guards %s %s', async (...[method, suffix, body]) => {
    const { path } = await register();
    const etag = (await staff.patch(path, { name: 'Newer' })).headers.get('etag')!;
    const send = (tag) => staff.send(method, path + suffix, body, { 'if-match': tag });

    expect(await send('"1"')).toMatchObject(problem(412, 'stale-version'));
    expect((await staff.get(path)).headers.get('etag')).toBe(etag);
    expect((await send(etag)).status).toBeLessThan(300);
  });
});

describe('Idempotency-Key', () => {
  it('gives repeats the first answer, also when they race or the customer has changed', async () => {
    const name = randomUUID();
    const send = () => staff.post('/api/customers', { name }, { 'idempotency-key': name });
    const [first, second] = await Promise.all([send(), send()]);
    await staff.ok('POST', `/api/customers/${first.body.id}/promote`);

    for (const repeat of [second, await send()])
      expect(repeat).toMatchObject({ status: 201, body: first.body });
    expect(await staff.all(`/api/customers?q=${name}`)).toHaveLength(1);
  });

  it('is refused with another body, and belongs to one account', async () => {
    const key = { 'idempotency-key': randomUUID() };
    await staff.ok('POST', '/api/customers', { name: 'One' }, key);

    const reused = await staff.post('/api/customers', { name: 'Two' }, key);
    expect(reused).toMatchObject(problem(422, 'idempotency-key-reused'));
    expect((await app.admin.post('/api/customers', { name: 'Two' }, key)).status).toBe(201);
  });
});

describe('a client', () => {
  it('reads its own customer, learns of no other, and changes none', async () => {
    const [own, other] = [await register(), await register()];
    const client = await app.signInAs('client', own.customer.id);

    expect(await client.all('/api/customers?q=acme')).toEqual([own.customer]);
    expect((await client.get(own.path)).body).toEqual(own.customer);
    const [{ metadata }] = await client.all(`${own.path}/events`);
    expect(Object.keys(metadata).sort()).toEqual(['causationId', 'correlationId', 'requestId', 'userId']);
    for (const path of [other.path, `${other.path}/events`]) {
      expect(await client.get(path)).toMatchObject(problem(404, 'not-found'));
    }
    const writes = await Promise.all([
      client.post('/api/customers', { name: 'Mine' }),
      client.patch(own.path, { name: 'Mine' }),
      client.post(`${own.path}/promote`),
      client.post(`${own.path}/restore`),
      client.delete(own.path),
    ]);
    expect(writes.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
  });

  it('sees nothing without a customer', async () => {
    const { path } = await register();
    const client = await app.signInAs('client');
    expect([await client.all('/api/customers'), (await client.get(path)).status]).toEqual([[], 404]);
  });
});

describe('bad input', () => {
  it("gets 404 for an id that is no customer's", async () => {
    const account = await staff.ok('GET', '/api/me');
    for (const id of [randomUUID(), account.id, 'nonsense', 'x'.repeat(300)]) {
      const path = `/api/customers/${id}`;
      const answers = [
        staff.get(path),
        staff.get(`${path}/events`),
        staff.patch(path, {}),
        staff.delete(path),
      ];
      expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([404, 404, 404, 404]);
    }
  });

  it('gets 422 with every wrong field', async () => {
    const { status, body } = await staff.patch((await register()).path, {
      name: null,
      email: 'no',
      vip: true,
    });
    expect([status, Object.keys(body.errors).sort()]).toEqual([422, ['email', 'name', 'vip']]);
  });

  it('never gets a 500, and what is accepted reads back equal', async () => {
    const { path } = await register();
    const awkward = fc.constantFrom('\0', 'a\ud800', '\ud800@example.com', "'; --", '\ufdfa'.repeat(200));
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ unit: 'binary' }), awkward);
    const field = fc.constantFrom('name', 'email', 'customerId', '__proto__', 'constructor', '\0', '');
    const body = fc.oneof(fc.dictionary(field, value, { maxKeys: 2 }), fc.record({ name: value }), value);
    const property = fc.asyncProperty(body, async (sent) => {
      const text = JSON.stringify(sent);
      const keyed = { 'idempotency-key': randomUUID() };
      for (const answer of [await staff.post('/api/customers', text, keyed), await staff.patch(path, text)]) {
        expect([200, 201, 400, 422]).toContain(answer.status);
        if (answer.status > 201) continue;
        expect((await staff.get(`/api/customers/${answer.body.id}`)).body).toEqual(answer.body);
      }
    });
    await fc.assert(property, { seed: 2, numRuns: 150 });
  });
});

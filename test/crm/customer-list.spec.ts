import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { openApp, type App } from '../support/app.js';

const listed = ['100% Wool', 'a_b\\c', 'Émile Zola', 'Straße 7', 'twin', 'Twin', 'TWIN', 'Zebra', '東京'];
let app: App;

beforeAll(async () => {
  app = await openApp();
  for (const name of listed.toReversed()) {
    await app.admin.ok('POST', '/api/customers', {
      name,
      email: name === 'Zebra' ? 'Zoo@Example.com' : null,
    });
  }
  const { id } = await app.admin.ok('POST', '/api/customers', { name: 'Archived Zebra' });
  await app.admin.ok('DELETE', `/api/customers/${id}`);
});

afterAll(() => app.close());

const names = async (query) => (await app.admin.all(`/api/customers?${query}`)).map(({ name }) => name);
const lower = (all) => all.map((name) => name.toLowerCase());

it.each([1, 2, 9, 500])('pages by name, %i at a time, through equal names', async (limit) => {
  const found = await names(`limit=${limit}`);
  expect([lower(found), found.toSorted()]).toEqual([lower(listed), listed.toSorted()]);
});

it.each([
  ['EBR', ['Zebra']],
  ['zola emile', ['Émile Zola']],
  ['strasse', ['Straße 7']],
  ['zoo@example zebra', ['Zebra']],
  ['京', ['東京']],
  ['%', ['100% Wool']],
  ['_', ['a_b\\c']],
  ['\\', ['a_b\\c']],
  ["' OR :id --", []],
])('finds by %j', async (q, expected) => {
  expect(await names(`q=${encodeURIComponent(q)}`)).toEqual(expected);
});

it('lists archived customers only when asked', async () => {
  expect(await names('archived=true')).toEqual(['Archived Zebra']);
});

it.each(['limit=501', 'cursor=nonsense', 'q=a&q=b', `q=${'x'.repeat(255)}`, 'archived=maybe', 'sort=id'])(
  'refuses %s by its name',
  async (query) => {
    const { status, body } = await app.admin.get(`/api/customers?${query}`);
    expect([status, Object.keys(body.errors)]).toEqual([422, [query.split('=')[0]]]);
  },
);

it('sorts by name, email and registration, both ways', async () => {
  expect(await names('sort=-createdAt&limit=2')).toEqual(listed);
  expect((await names('sort=-email&limit=2'))[0]).toBe('Zebra');
  for (const sort of ['name', 'email', 'createdAt'])
    expect(await names(`sort=-${sort}&limit=2`)).toEqual((await names(`sort=${sort}&limit=4`)).toReversed());
});

it('refuses the cursor of another order', async () => {
  const { next } = await app.admin.ok('GET', '/api/customers?limit=1');
  expect((await app.admin.get(`/api/customers?sort=createdAt&cursor=${next}`)).status).toBe(422);
});

it('finds every part of every name, however far down the list', async () => {
  const far = ["zz O'Neil \\ & !(x:*)", 'zz 𠮷野家 | a<->b'];
  const file = ['name', ...Array(70).fill('aaa'), ...far].join('\n');
  await app.admin.ok('POST', '/api/customers/import', file, { 'content-type': 'text/csv' });
  for (const name of far) {
    const letters = [...name];
    for (let at = 0; at < letters.length; at++) {
      const q = `zz ${letters.slice(at, at + 1 + (at % 5)).join('')}`;
      expect(await names(`limit=1&q=${encodeURIComponent(q)}`)).toContain(name);
    }
  }
});

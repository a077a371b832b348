import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { openApp, type App } from '../support/app.js';
import { query } from '../support/database.js';

let app: App;

beforeAll(async () => {
  app = await openApp();
});

afterAll(() => app.close());

const upload = (file, headers = {}, to = app) =>
  to.admin.post('/api/customers/import', file, { 'content-type': 'text/csv', ...headers });
const find = (q) => app.admin.all(`/api/customers?limit=500&q=${q}`);

it('reports each skipped line with its reason, and imports the others', async () => {
  await app.admin.ok('POST', '/api/customers', { name: 'Old', email: 'old@example.com' });
  const rows = [
    'Good,good@example.com,yes,1',
    'Bad,nonsense',
    ',a@example.com',
    '',
    'Again,GOOD@example.com',
    'Known,old@example.com',
    'Flag,,perhaps',
    'x'.repeat(201),
    'Good too',
  ];
  const { status, body } = await upload(['name,email,vip,phone', ...rows].join('\n'));
  expect([status, body.created, body.ignoredColumns]).toEqual([200, 2, ['phone']]);
  expect(body.skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    '3 The email must be an email address.',
    '4 It has no name.',
    '6 A customer has this email address already.',
    '7 A customer has this email address already.',
    '8 The vip cell must be yes, no or empty.',
    '9 The name must be one line of 1 to 200 printable characters.',
  ]);
  expect(await find('good')).toMatchObject([
    { name: 'Good', vip: true },
    { name: 'Good too', email: null },
  ]);
});

it('duplicates nothing when a file is sent to two nodes at once, and then again', async () => {
  const rows = Array.from({ length: 250 }, (_, n) =>
    n % 2 ? `Bulk ${n},bulk${n}@example.com` : `Bulk ${n % 50},`,
  );
  const file = ['name,email', ...rows].join('\n');
  const other = await openApp({ DATABASE_URL: app.databaseUrl });
  const answers = await Promise.all([upload(file), upload(file, {}, other)]).finally(() => other.close());
  expect(answers[0].body.created + answers[1].body.created).toBe(250);
  expect(await find('bulk')).toHaveLength(250);

  const [{ id }] = await find('bulk');
  await app.admin.ok('DELETE', `/api/customers/${id}`);
  const { body } = await upload(file);
  expect([body.created, body.skipped.length]).toEqual([0, 250]);
  await app.admin.ok('POST', `/api/customers/${id}/restore`);
});

it('skips a row whose address is taken while it is imported', async () => {
  const emails = Array.from({ length: 40 }, (_, n) => `race${n}@example.com`);
  const importing = upload(['name,email', ...emails.map((email) => `Racer,${email}`)].join('\n'));
  let won = 0;
  for (const email of emails.slice(0, 10))
    won += Number((await app.admin.post('/api/customers', { name: 'Racer', email })).status === 201);
  const { body } = await importing;
  expect([body.created, body.skipped.length, (await find('racer')).length]).toEqual([40 - won, won, 40]);
});

it('keeps nothing by which an erased customer could be recognised', async () => {
  await upload('name\nQuentin Vanish');
  const [{ id }] = await find('vanish');
  await app.admin.ok('POST', `/api/customers/${id}/erase`);
  const [{ row }] = await query(
    app.databaseUrl,
    `SELECT c::text AS row FROM crm.customers c WHERE id = '${id}'`,
  );
  expect(row).not.toMatch(/van|que/i);
  expect((await upload('name\nQuentin Vanish')).body.created).toBe(1);
  expect((await find('vanish'))[0].id).not.toBe(id);
});

it('answers a repeat under an Idempotency-Key as the first time', async () => {
  const key = { 'idempotency-key': 'one' };
  const first = await upload('name\nKeyed', key);
  expect([first.body.created, (await upload('name\nKeyed', key)).body]).toEqual([1, first.body]);
  expect((await upload('name\nKeyed otherwise', key)).status).toBe(422);
});

it.each([
  'application/x-www-form-urlencoded',
  'application/vnd.ms-excel',
  'application/octet-stream',
  'text/plain;charset=UTF-8',
  '',
])('takes a file sent as %j', async (type) => {
  expect((await upload(`name\nSent as ${type}`, { 'content-type': type })).body.created).toBe(1);
});

it('takes the file of a form', async () => {
  const body = new FormData();
  body.append('file', new Blob(['name\nFrom a form']), 'customers.csv');
  const headers = { authorization: `Bearer ${app.admin.token}` };
  const answer = await fetch(`${app.url}/api/customers/import`, { method: 'POST', body, headers });
  expect(await answer.json()).toMatchObject({ created: 1, skipped: [] });
});

it('imports nothing of a file that it refuses', async () => {
  const broken = await upload(`name\n${'Never\n'.repeat(300)}"open`);
  const large = await upload(Buffer.alloc(32 * 2 ** 20 + 1, 'name\nNever\n'));
  const json = await app.admin.post('/api/customers/import', { name: 'Never' });
  const form = await upload('name\nNever', { 'content-type': 'multipart/form-data; boundary=x' });
  expect([broken, large, json, form].map(({ status, body }) => `${status} ${body.code}`)).toEqual([
    '422 csv-malformed',
    '413 too-large',
    '422 csv-not-text',
    '422 csv-malformed',
  ]);
  expect(await find('never')).toEqual([]);
});

it('exports no formula, and a file that imports unchanged', async () => {
  for (const name of ['=1+1', "'=1+1", '@x', '-2;+3', 'A "quoted", name', '東京', 'name'])
    await app.admin.ok('POST', '/api/customers', { name });
  await app.admin.ok('POST', '/api/customers', { name: 'Plus', email: '+tag@example.com' });
  await upload(`name,archived\nShelved,yes\n${'Filler\n'.repeat(300)}`);
  const empty = await openApp();
  try {
    for (const path of ['/api/customers/export', '/api/customers/export?archived=true']) {
      const { body: file, headers } = await app.admin.get(path);
      expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
      expect(file).not.toMatch(/(^|[,;])"?[=+\-@]/m);
      expect((await upload(file, {}, empty)).body.skipped).toEqual([]);
      expect((await empty.admin.get(path)).body).toBe(file);
      expect((await upload(file)).body.created).toBe(0);
    }
    const customers = async ({ admin }) =>
      (await admin.all('/api/customers?limit=500')).map(({ name, email, vip }) => [name, email, vip]);
    expect(await customers(empty)).toEqual(await customers(app));
  } finally {
    await empty.close();
  }
});

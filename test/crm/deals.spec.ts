import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { LoseDeal } from '../../src/crm/deal/lose-deal.js';
import { MoveDeal } from '../../src/crm/deal/move-deal.js';
import { OpenDeal } from '../../src/crm/deal/open-deal.js';
import { ReopenDeal } from '../../src/crm/deal/reopen-deal.js';
import { WinDeal } from '../../src/crm/deal/win-deal.js';
import { Commands, ScheduledCommands } from '../../src/event-sourcing/index.js';
import { backdated } from '../../src/onboarding/demo-clock.js';
import { openApp, type App } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { salesOf } from './sales.js';

let app: App, staff;

beforeAll(async () => {
  app = await openApp();
  staff = await app.signInAs('staff');
});
afterAll(() => app.close());

const later = '2999-01-01T00:00:00Z';

it('gives every kind of record an ETag, and honours If-Match and Idempotency-Key', async () => {
  const { customerId, fields, open } = await salesOf(staff);
  const kinds = {
    notes: [{ customerId, text: 'One\ntwo' }, { text: 'Three' }],
    contacts: [{ customerId, name: 'Ann', phone: '+44 (20) 7946-0123' }, { phone: null }],
    pipelines: [{ name: 'Other', stages: ['A'] }, { name: 'Renamed' }],
    deals: [{ ...fields, expectedCloseDate: '2030-02-28' }, { value: 0 }],
    'follow-ups': [{ dealId: (await open()).id, text: 'Call', dueAt: later }, { text: 'Write' }],
  };
  for (const [kind, [body, change]] of Object.entries(kinds)) {
    const create = () => staff.post(`/api/${kind}`, body, { 'idempotency-key': kind });
    const made = await create();
    expect([kind, made.status, (await create()).body]).toEqual([kind, 201, made.body]);
    const path = `/api/${kind}/${made.body.id}`;
    const tag = { 'if-match': made.headers.get('etag') };
    const changed = await staff.patch(path, change, tag);
    expect(changed.body).toMatchObject({ ...change, version: made.body.version + 1 });
    expect((await staff.patch(path, change, tag)).status).toBe(412);
    expect((await staff.patch(path, change)).body).toEqual(changed.body);
    const read = await staff.get(path);
    expect(read.body).toMatchObject(changed.body);
    expect(read.headers.get('etag')).toBe(changed.headers.get('etag'));
    expect(await staff.all(`/api/${kind}`)).toContainEqual(read.body);
    for (const id of [randomUUID(), customerId, 'nonsense']) {
      expect((await staff.get(`/api/${kind}/${id}`)).status).toBe(404);
      expect((await staff.patch(`/api/${kind}/${id}`, change)).status).toBe(404);
    }
    if (kind !== 'notes' && kind !== 'contacts') continue;
    expect([
      (await staff.delete(path)).status,
      (await staff.get(path)).status,
      (await staff.patch(path, change)).status,
    ]).toEqual([204, 404, 404]);
  }
  expect(await staff.ok('GET', `/api/customers/${customerId}`)).toMatchObject({ version: 1 });
});

it('names the field that is wrong, in a body or a query', async () => {
  const { customerId, fields } = await salesOf(staff);
  const other = await salesOf(staff);
  const stranger = await staff.ok('POST', '/api/contacts', { customerId: other.customerId, name: 'Bo' });
  const wrong = {
    customerId: [randomUUID(), fields.pipelineId, null],
    pipelineId: [randomUUID(), customerId],
    stageId: [randomUUID(), other.stages[0], customerId],
    contactIds: [[stranger.id], [customerId], 'x', null],
    title: [' ', 'a\0', 'x'.repeat(201), 5],
    value: [-1, 1.5, '5', 1e15, null],
    currency: ['eur', 'ABC', ['EUR']],
    expectedCloseDate: ['2030-02-30', '2030-01-01T00:00Z'],
    status: ['won'],
  };
  for (const [name, values] of Object.entries(wrong))
    for (const value of values) {
      const { status, body } = await staff.post('/api/deals', { ...fields, [name]: value });
      expect([value, status, Object.keys(body.errors ?? {})]).toEqual([value, 422, [name]]);
    }
  const cursor = (text) => Buffer.from(text).toString('base64url');
  const queries = [
    'sort=secret',
    'status=x',
    'stageId=x',
    'q=a&q=b',
    'cursor=x',
    `cursor=${cursor(`-createdAt ${customerId} soon`)}`,
    `sort=value&cursor=${cursor(`value ${customerId} x`)}`,
  ];
  for (const query of queries)
    expect([query, (await staff.get(`/api/deals?${query}`)).status]).toEqual([query, 422]);
  expect(await staff.all(`/api/deals?customerId=${customerId}`)).toEqual([]);
});

it('searches, sorts and pages deals and contacts', async () => {
  const { customerId, open } = await salesOf(staff, 'Zürich Optik');
  const deals = [
    ['beta 5%', 9, '2031-01-01'],
    ['Álpha', 100, null],
    ['Gamma', 20, '2030-01-01'],
  ];
  for (const [title, value, expectedCloseDate] of deals) await open({ title, value, expectedCloseDate });
  const values = async (query) =>
    (await staff.all(`/api/deals?customerId=${customerId}&limit=1&${query}`)).map(({ value }) => value);
  const orders = {
    title: [100, 9, 20],
    value: [9, 20, 100],
    expectedCloseDate: [20, 9, 100],
    createdAt: [9, 100, 20],
  };
  for (const [sort, order] of Object.entries(orders)) {
    expect(await values(`sort=${sort}`)).toEqual(order);
    expect(await values(`sort=-${sort}`)).toEqual(order.reverse());
  }
  expect([await values('q=ALPHA+zurich'), await values('q=%25'), await values('status=won')]).toEqual([
    [100],
    [9],
    [],
  ]);

  for (const name of ['Émile', 'Dora', 'Dora']) await staff.ok('POST', '/api/contacts', { customerId, name });
  const names = async (query) =>
    (await staff.all(`/api/contacts?customerId=${customerId}&limit=1&${query}`)).map(({ name }) => name);
  expect([await names('sort=-name'), await names('q=emi')]).toEqual([['Émile', 'Dora', 'Dora'], ['Émile']]);
});

it('adds up the board by stage and currency, past what a JSON number holds', async () => {
  const { pipelinePath, stages, open, act } = await salesOf(staff);
  for (let n = 0; n < 11; n++) await open({ value: 999_999_999_999_999 });
  await open({ value: 7, currency: 'JPY' });
  await open({ stageId: stages[1] });
  await act(await open({ stageId: stages[1] }), 'win');
  const board = await staff.ok('GET', `${pipelinePath}/board?limit=10`);
  expect(board.stages).toMatchObject([
    {
      name: 'Lead',
      count: 12,
      totals: [
        { currency: 'EUR', value: '10999999999999989', count: 11 },
        { currency: 'JPY', value: '7' },
      ],
    },
    { count: 1, totals: [{ value: '1000' }], deals: [{ customerName: 'Acme' }], next: null },
    { count: 0, totals: [], deals: [] },
  ]);
  const rest = await staff.ok(
    'GET',
    `/api/deals?stageId=${stages[0]}&status=open&cursor=${board.stages[0].next}`,
  );
  expect(rest.items).toHaveLength(2);
});

it('reports the funnel, the time in each stage and the win rate from the history', async () => {
  const { pipelinePath, stages, fields } = await salesOf(staff);
  expect(await staff.ok('GET', `${pipelinePath}/report`)).toMatchObject({ deals: 0, winRate: null });
  const [a, b, c] = [randomUUID(), randomUUID(), randomUUID()];
  const start = Date.now();
  const at = (seconds, command) =>
    backdated(new Date(start + seconds * 1000), () => app.nest.get(Commands).execute(command));
  for (const dealId of [a, b, c]) await at(0, OpenDeal.of({ ...fields, dealId }));
  await at(10, MoveDeal.of({ dealId: a, stageId: stages[1] }));
  await at(30, MoveDeal.of({ dealId: b, stageId: stages[1] }));
  await at(40, LoseDeal.of({ dealId: a, reason: 'Price' }));
  await at(50, LoseDeal.of({ dealId: b, reason: 'Price' }));
  await at(1000, ReopenDeal.of({ dealId: a }));
  await at(1010, WinDeal.of({ dealId: a }));
  expect(await staff.ok('GET', `${pipelinePath}/report`)).toMatchObject({
    deals: 3,
    open: 1,
    won: 1,
    lost: 1,
    winRate: 0.5,
    wonTotals: [{ currency: 'EUR', value: '1000' }],
    stages: [
      { reached: 3, stays: 2, averageSeconds: 20 },
      { reached: 2, stays: 3, averageSeconds: 20 },
      { reached: 1, stays: 0, averageSeconds: null },
    ],
  });
});

it('adds, renames, reorders and removes stages, and reopens a deal whose stage is gone', async () => {
  const { pipelinePath: path, stages, open, act } = await salesOf(staff);
  const deal = await open();
  expect((await staff.delete(`${path}/stages/${stages[0]}`)).body.code).toBe('stage-not-empty');
  await act(deal, 'lose', { reason: 'Late' });
  await staff.ok('DELETE', `${path}/stages/${stages[0]}`, undefined, { 'if-match': '"4"' });
  await staff.ok('PATCH', path, { stageOrder: [stages[2], stages[1]] });
  await staff.ok('PATCH', `${path}/stages/${stages[1]}`, { name: 'Offer' });
  const pipeline = await staff.ok('POST', `${path}/stages`, { name: 'Visit', position: 1 });
  expect(pipeline.stages.map(({ name }) => name)).toEqual(['Contract', 'Visit', 'Offer']);
  expect(await act(deal, 'reopen')).toMatchObject({ status: 'open', stageId: stages[2], lostReason: null });
});

it('flags a late follow-up, and cancels what is left when the deal is closed', async () => {
  const { customerId, open, act } = await salesOf(staff);
  const deal = await open();
  const plan = (dueAt) => staff.post('/api/follow-ups', { dealId: deal.id, text: 'Call', dueAt });
  const statuses = async () =>
    (await staff.all(`/api/follow-ups?dealId=${deal.id}&limit=2`)).map(({ status }) => status);
  await plan('2020-01-01T00:00+01:00');
  await staff.ok('POST', `/api/follow-ups/${(await plan('2998-01-01T00:00Z')).body.id}/complete`);
  await plan(later);
  await eventually(async () => expect(await statuses()).toEqual(['overdue', 'done', 'pending']));
  await act(deal, 'win');
  await eventually(async () => expect(await statuses()).toEqual(['cancelled', 'done', 'cancelled']));
  expect((await plan(later)).body.code).toBe('deal-closed');
  const { items } = await app.nest.get(ScheduledCommands).list({});
  expect(items.filter(({ key }) => key.includes(deal.id))).toEqual([]);
  expect(await staff.all(`/api/customers/${customerId}/timeline`)).toContainEqual(
    expect.objectContaining({ type: 'crm.FollowUpBecameOverdue', actor: null }),
  );
});

it('tells the team who changed what, and a client nothing internal', async () => {
  const { customerId, stages, open, act } = await salesOf(app.admin);
  const other = await salesOf(staff);
  const stranger = await staff.ok('POST', '/api/contacts', { customerId: other.customerId, name: 'Bo' });
  const contact = await staff.ok('POST', '/api/contacts', { customerId, name: 'Ann' });
  await staff.ok('PATCH', `/api/contacts/${contact.id}`, { name: 'Ann', email: 'ann@acme.example' });
  await app.admin.ok('POST', '/api/notes', { customerId, text: 'Pays late' });
  await act(await open({ contactIds: [contact.id] }), 'move', { stageId: stages[1] });
  const { login } = await staff.ok('GET', '/api/me');
  const path = `/api/customers/${customerId}/timeline?limit=2`;
  expect((await staff.all(path)).map(({ actor, summary }) => [actor.name, summary])).toEqual([
    ['admin', 'Moved the deal “Shelves” to Proposal'],
    ['admin', 'Opened the deal “Shelves” in Lead'],
    ['admin', 'Wrote the note “Pays late”'],
    [login, 'Changed the email address of the contact “Ann”'],
    [login, 'Added the contact “Ann”'],
    ['admin', 'Registered the customer “Acme”'],
  ]);

  const client = await app.signInAs('client', customerId);
  expect((await client.all(path)).map(({ actor, subject }) => [actor.name, subject])).toEqual([
    [null, 'contact'],
    [null, 'contact'],
    [null, 'customer'],
  ]);
  const ids = (entries) => entries.map(({ eventId }) => eventId);
  for (const reader of [staff, client])
    await eventually(async () =>
      expect(ids(await reader.all(`/api/activity?customerId=${customerId}`))).toEqual(
        ids(await reader.all(path)),
      ),
    );
  expect(await client.all('/api/contacts')).toMatchObject([{ id: contact.id }]);
  expect(await client.all(`/api/contacts?customerId=${other.customerId}`)).toEqual([]);
  for (const hidden of [`contacts/${stranger.id}`, `customers/${other.customerId}/timeline`])
    expect((await client.get(`/api/${hidden}`)).status).toBe(404);
  for (const kind of ['notes', 'deals', 'pipelines', 'follow-ups'])
    expect((await client.get(`/api/${kind}`)).status).toBe(403);
  expect((await client.patch(`/api/contacts/${contact.id}`, { name: 'X' })).status).toBe(403);
});

it('describes bodies and filters in OpenAPI', async () => {
  const { paths, components } = await app.anonymous.ok('GET', '/api/docs-json');
  expect(components.schemas.OpenDeal.required).toEqual([
    'customerId',
    'pipelineId',
    'title',
    'value',
    'currency',
  ]);
  expect(paths['/api/deals'].get.parameters.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['q', 'sort', 'status', 'cursor']),
  );
});

import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { PersonalData, Scheduler } from '../../../src/event-sourcing/index.js';
import { OpenAccount } from '../../support/bank.js';
import { query } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { Join, openShop, trouble, type Shop } from './shop.js';

const PIN = 'hunter2';
let shop: Shop;

beforeAll(async () => {
  shop = await openShop();
  await shop.send(Join.of({ memberId: 'ada', email: 'ada@example.com', pin: PIN }));
});

afterAll(() => shop.close());

it("withholds a projection's error that may quote a secret", async () => {
  trouble.replay = ({ pin }) => Promise.reject(new Error(`bad ${pin}`));
  await shop.act('projections/rebuild', { name: 'shop.plans' });
  const shown = async () => (await shop.get('projections')).items.find(({ name }) => name === 'shop.plans');
  await eventually(async () => expect((await shown()).error).toMatch(/may quote a secret/));
  trouble.replay = undefined;
});

it('shows a secret nowhere, also in rows from before it was marked, and confirms no guess of it', async () => {
  const old = { type: 'shop.Joined', stream_type: 'shop.Member' };
  const renamed = await shop.store({ ...old, data: { plan: 'tin', code: PIN } });
  await shop.store({ ...old, schema_version: 2, data: { plan: 'tin', email: null, pin: PIN } });
  await shop.store({ ...old, data: { code: PIN } });
  await shop.store({ type: 'shop.Forgotten', data: { pin: PIN, password: PIN } });
  const command = [randomUUID(), { memberId: 'old', pin: PIN }];
  await query(shop.url, `INSERT INTO annals.commands VALUES ($1, now(), 'Join', $2, NULL, '{}')`, command);
  await shop.nest
    .get(Scheduler)
    .schedule(Join.of({ memberId: 'bo', email: 'bo@example.com', pin: PIN }), { afterMs: 1e9 });

  const answers = [
    await shop.get('tail', { after: 0 }),
    await shop.get('commands'),
    await shop.get('scheduled'),
  ];
  const { items } = await shop.get('events');
  for (const { id, streamId, streamType } of items) {
    answers.push(await shop.get(`events/${id}`), await shop.get(`events/${id}/causes`));
    if (streamType === 'shop.Member') answers.push(await shop.get('states', { streamId }));
  }
  const seen = JSON.stringify([items, answers]);
  expect(seen).not.toContain(PIN);
  for (const text of ['ada@example.com', 'bo@example.com', 'Your PIN is [filtered]'])
    expect(seen).toContain(text);
  expect((await shop.get(`events/${renamed}`)).event).toMatchObject({
    upcast: true,
    stored: { plan: 'tin', code: '[filtered]' },
    events: [{ data: { plan: 'tin', pin: '[filtered]' } }],
  });

  for (const payload of [PIN, `code=${PIN}`, `password=${PIN}`]) {
    for (const type of ['', 'shop.Joined', 'shop.Forgotten']) {
      expect((await shop.get('events', { payload, type })).items).toEqual([]);
      expect((await shop.get('histogram', { payload, type })).total).toBe(0);
    }
  }
  expect((await shop.client.get(`events?payload=pin=${PIN}`)).body.detail).toMatch(
    /is encrypted in shop.Joined/,
  );
  expect((await shop.get('events', { payload: 'plan=tin' })).items).toHaveLength(1);
});

it('shows erased data as erased', async () => {
  await shop.nest.get(PersonalData).erase('ada');
  const [{ event, state }] = (await shop.get('states', { streamId: 'ada' })).items;
  expect(state.email).toBeNull();
  expect(event).toMatchObject({
    erased: ['email', 'pin'],
    stored: { email: '[encrypted]' },
    events: [{ data: { email: null } }],
  });
  expect(await shop.get(`commands/${event.commandId}`)).toMatchObject({
    erased: ['email'],
    data: { email: null },
  });
});

it.each([
  ['no class claims', { type: 'bank.Gone' }, 'unknown-event'],
  ['is of a later version', { schema_version: 9 }, 'unknown-event-version'],
  ['has an unknown value type', { encoding: [[['amount'], 'Money']] }, 'unknown-value-type'],
])('shows an event that %s raw, and the rest of the page as ever', async (name, damage, code) => {
  await shop.send(OpenAccount.of({ accountId: name, name }));
  const data = { amount: '<b>5</b>' };
  const row = { stream_id: name, stream_type: 'bank.Account', type: 'bank.MoneyDeposited', version: 2, data };
  const id = await shop.store({ ...row, ...damage });
  const raw = { id, stored: data, events: [], error: { code } };

  expect((await shop.get('events', { limit: 2 })).items).toMatchObject([
    raw,
    { error: null, events: [{ data: { name } }] },
  ]);
  expect((await shop.get(`events/${id}`)).event).toMatchObject(raw);
  expect((await shop.get(`events/${id}/causes`)).nodes).toMatchObject([{ id }]);
  expect(await shop.get('states', { streamId: name })).toMatchObject({
    items: [{ version: 1 }],
    error: { version: 2, code },
  });
});

it('shows a command that cannot be decoded raw', async () => {
  const id = 'ffffffff-ffff-7fff-8fff-ffffffffffff';
  const values = [id, { price: 5 }, JSON.stringify([[['price'], 'Money']])];
  await query(shop.url, `INSERT INTO annals.commands VALUES ($1, now(), 'Gone', $2, $3, '{}')`, values);
  expect((await shop.get('commands', { limit: 2 })).items).toMatchObject([
    { id, data: { price: 5 }, error: { code: 'unknown-value-type' } },
    { error: null },
  ]);
});

import { afterAll, afterEach, beforeAll, expect, it, jest } from '@jest/globals';
import fc from 'fast-check';
import { DataSource } from 'typeorm';
import { Commands, EventLog } from '../../../src/event-sourcing/index.js';
import { MoneyDeposited } from '../../support/bank.js';
import { query } from '../../support/database.js';
import { openShop, type Shop } from './shop.js';

const START = Date.UTC(2020, 0, 1);
const minute = (count: number) => new Date(START + count * 60_000).toJSON();
let shop: Shop;

/** Times repeat, and do not quite follow the positions. */
const rows = Array.from({ length: 300 }, (_, n) => ({
  position: n + 1,
  type: `t${n % 5}`,
  streamId: `Ström_${n % 30}`,
  streamType: `kind${n % 3}`,
  version: Math.floor(n / 30) + 1,
  userId: `u${n % 4}`,
  correlationId: `c${n % 7}`,
  at: minute(Math.floor(n / 4) + (n % 11 === 0 ? 9 : 0)),
  amount: n % 6,
}));

beforeAll(async () => {
  shop = await openShop();
  await query(
    shop.url,
    `INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
     SELECT (r ->> 'at')::timestamptz, gen_random_uuid(), (r ->> 'version')::int, 1, r ->> 'streamId', r ->> 'streamType',
            r ->> 'type', jsonb_build_object('lines', jsonb_build_array(jsonb_build_object('amount', r -> 'amount'))), r
     FROM jsonb_array_elements($1) AS r`,
    [JSON.stringify(rows)],
  );
});

afterEach(() => void jest.restoreAllMocks());
afterAll(() => shop.close());

/** Makes every search run out of time after its first stretch. */
function hurry() {
  let now = performance.now();
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 200));
}

const filters = fc.record(
  {
    type: fc.constantFrom('t1', 't2,t4', 'none'),
    streamId: fc.constantFrom('Ström_7', 'Ström_12'),
    streamType: fc.constantFrom('kind0', 'kind1'),
    userId: fc.constant('u3'),
    correlationId: fc.constant('c2'),
    from: fc.integer({ min: 0, max: 70 }).map(minute),
    to: fc.integer({ min: 20, max: 90 }).map(minute),
    payload: fc.constantFrom('lines.amount=1', 'lines.0.amount=2', '4'),
  },
  { requiredKeys: [] },
);

function matching({ type, from, to, payload, ...equal }: any) {
  return rows.filter(
    (row) =>
      (!type || type.split(',').includes(row.type)) &&
      (!from || row.at >= from) &&
      (!to || row.at < to) &&
      (!payload || row.amount === Number(payload.at(-1))) &&
      Object.entries(equal).every(([name, value]) => row[name] === value),
  );
}

it('finds exactly the matching events, in lists, in the tail and in the histogram', async () => {
  const fewOf = filters.chain((filter) =>
    fc.subarray(Object.entries(filter), { maxLength: Math.min(3, Object.keys(filter).length) }),
  );
  const property = fc.asyncProperty(fewOf, fc.constantFrom('asc', 'desc'), async (entries, order) => {
    const filter = Object.fromEntries(entries);
    const wanted = matching(filter);
    const positions = wanted.map(({ position }) => position);
    const limit = Math.ceil((wanted.length + 1) / 4);
    const found = await shop.client.all(
      `events?${new URLSearchParams({ ...filter, order, limit: String(limit) })}`,
    );
    const listed = (order === 'asc' ? found : found.toReversed()).map(({ position }) => position);
    const byTime = wanted.toSorted((a, b) => a.at.localeCompare(b.at)).map(({ position }) => position);
    expect(filter.from || filter.to ? [positions, byTime] : [positions]).toContainEqual(listed);

    const followed: number[] = [];
    for (let tail: any = { after: 0, more: true }; tail.more;) {
      tail = await shop.get('tail', { ...filter, after: tail.after, limit: 100 });
      followed.push(...tail.items.map(({ position }) => position));
    }
    expect(followed).toEqual(positions);

    const { buckets, total, estimated } = await shop.get('histogram', { ...filter, buckets: 12 });
    expect([total, estimated, buckets.length <= 12]).toEqual([wanted.length, false, true]);
    for (const { from, to, count } of buckets)
      expect(count).toBe(wanted.filter(({ at }) => at >= from && at < to).length);
  });
  await fc.assert(property, { seed: 7, numRuns: 40, endOnFailure: true });
});

it('says when a search ran out of time, and goes on without a gap', async () => {
  hurry();
  const first = await shop.get('events', { payload: 'lines.amount=0', limit: 20 });
  expect(first).toMatchObject({
    timedOut: true,
    next: expect.any(String),
    searched: expect.closeTo(0.07, 1),
  });
  const found = await shop.client.all('events?payload=lines.amount=0&limit=20&order=asc');
  expect(found.map(({ position }) => position)).toEqual(
    matching({ payload: '0' }).map(({ position }) => position),
  );
  expect((await shop.get('streams', { q: '_9', limit: 5 })).timedOut).toBe(true);
  expect(await shop.client.all('streams?q=_9&limit=5')).toMatchObject([{ streamId: 'Ström_9', version: 10 }]);
});

it('searches streams by type, by their start and by any part', async () => {
  const ids = async (filter) =>
    (await shop.client.all(`streams?limit=2&${new URLSearchParams(filter)}`)).map(({ streamId }) => streamId);
  expect(await ids({ q: 'RÖM_2', type: 'kind0' })).toEqual(['Ström_21', 'Ström_24', 'Ström_27']);
  expect(await ids({ prefix: 'Ström_3' })).toEqual(['Ström_3']);
  expect([await ids({ prefix: 'St_' }), await ids({ q: '%' })]).toEqual([[], []]);
  expect(await shop.get('overview')).toMatchObject({ streamTypes: ['kind0', 'kind1', 'kind2'], head: 300 });
});

it.each([`a="') || true`, '\\', '$.**', 'a.b=\u2028😀\n'])(
  'takes the payload %j as text',
  async (payload) => {
    expect((await shop.get('events', { payload })).items).toEqual([]);
  },
);

it('does not let the tail pass an event that commits late', async () => {
  const { tail: after } = await shop.get('events');
  const append = (id: string) =>
    shop.nest.get(EventLog).append({ type: 'till', id }, new MoneyDeposited(id, 1));
  let early;
  await shop.nest.get(DataSource).transaction(async (manager) => {
    await shop.nest.get(Commands).transaction(() => append('slow'), { join: manager });
    await append('quick');
    early = await shop.get('tail', { after });
  });
  const late = await shop.get('tail', { after: early.after });
  expect([...early.items, ...late.items].map(({ streamId }) => streamId)).toEqual(['slow', 'quick']);
});

it('leaves large data out of lists only', async () => {
  const text = 'x'.repeat(40_000);
  const id = await shop.store({ type: 'old.Large', data: { text } });
  expect((await shop.get('events', { limit: 1 })).items).toEqual([
    expect.objectContaining({ id, abridged: true, stored: {} }),
  ]);
  expect((await shop.get(`events/${id}`)).event.stored).toEqual({ text });
});

it('estimates a histogram of many events, and bounds their tree', async () => {
  const cause = await shop.store({ type: 'old.Cause' });
  await query(
    shop.url,
    `INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
     SELECT timestamptz '2021-01-01Z' + n * interval '1s', gen_random_uuid(), n + 1, 1, 'many', 'old', 'old.Effect',
            jsonb_build_object('even', n % 2 = 0), jsonb_build_object('correlationId', $1::text, 'causationId', $1::text)
     FROM generate_series(0, 21599) AS n`,
    [cause],
  );
  const range = { from: '2021-01-01T00:00:00Z', to: '2021-01-01T06:00:00Z' };
  const { buckets, estimated } = await shop.get('histogram', { ...range, buckets: 3, payload: 'even=true' });
  expect([estimated, ...buckets.map(({ count }) => Math.abs(count - 3600) < 360)]).toEqual([
    true,
    true,
    true,
    true,
  ]);

  const [last] = (await shop.get('events', { streamId: 'many', limit: 1 })).items;
  const { nodes, truncated } = await shop.get(`events/${last.id}/causes`);
  expect([nodes.length, truncated, nodes[0].id]).toEqual([300, true, cause]);
  expect(nodes.map(({ id }) => id)).toContain(last.id);
});

import { expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import type { Rows } from '../../../src/event-sourcing/index.js';
import { Balance } from '../../support/bank.js';
import { Item, Sample, scriptedNodes, Stock } from './scripted.js';

const { project, rows: stored, all, sql } = scriptedNodes();

it('makes changes in order, and shows the earlier ones to find', async () => {
  let found: Item[] = [];
  await project(async (rows) => {
    for (const id of ['c', 'b', 'a']) rows.insert(Item, { id, name: id });
    rows.update(Item, { shelf: null }, { shelf: 'top' });
    rows.increment(Item, { shelf: 'top' }, 'count', 2);
    rows.delete(Item, { id: 'b' });
    found = await rows.find(Item, { shelf: 'top' });
    rows.upsert(Item, { id: 'a', name: 'renamed' });
    rows.increment(Item, { id: 'a' }, 'count');
    rows.update(Item, { id: 'c', name: 'other' }, { count: 9 });
  });
  expect(found).toEqual(['a', 'c'].map((id) => ({ id, name: id, shelf: 'top', count: 2 })));
  expect(await stored(Item)).toMatchObject([
    { name: 'renamed', count: 3 },
    { name: 'c', count: 2 },
  ]);
});

it('makes a missing row on increment only when it needs no other value', async () => {
  await project((rows) => {
    rows.increment(Stock, { id: 'made' }, 'units', 4);
    rows.increment(Item, { id: 'made' }, 'count', 4);
  });
  expect(await stored(Stock, { id: 'made' })).toEqual([{ id: 'made', units: 4 }]);
  expect(await stored(Item, { id: 'made' })).toEqual([]);
});

it('upserts some columns of a row that exists, though a new row would need more', async () => {
  await project((rows) => rows.insert(Item, { id: 'part', name: 'kept' }));
  await project((rows) => rows.upsert(Item, { id: 'part', count: 5 }));
  await project((rows) => rows.upsert(Item, { id: 'part' }));
  expect(await stored(Item, { id: 'part' })).toMatchObject([{ name: 'kept', count: 5 }]);
  await expect(project((rows) => rows.upsert(Item, { id: 'new', count: 5 }))).rejects.toThrow(/"name"/);
});

it('holds the result of each increment to a check, and not its amount', async () => {
  const add = (units: number) => project((rows) => rows.increment(Stock, { id: 'checked' }, 'units', units));
  await add(10);
  await add(-3);
  await expect(add(-8)).rejects.toThrow(/check constraint/);
  await expect(
    project((rows) => [-8, 8].forEach((units) => rows.increment(Stock, { id: 'checked' }, 'units', units))),
  ).rejects.toThrow(/check constraint/);
  expect(await stored(Stock, { id: 'checked' })).toMatchObject([{ units: 7 }]);
});

it('stores each kind of column as TypeORM reads it', async () => {
  const sample = {
    id: randomUUID(),
    code: `"'; --`,
    flag: false,
    big: '9007199254740993',
    price: '0.10',
    at: new Date('2030-01-02T03:04:05.678Z'),
    local: new Date('2030-07-02T03:04:05.678Z'),
    day: '2030-01-02',
    json: { list: [1, '1', null] },
    tags: ['a,b', '{"}', 'NULL'],
    list: ['x', 'y'],
    bytes: Buffer.from([0, 255]),
    state: 'old',
    link: new URL('https://example.com/'),
  };
  let found: Sample[] = [];
  await project(async (rows) => {
    rows.insert(Sample, sample);
    found = await rows.find(Sample, sample);
  });
  expect(found).toEqual([sample]);
  expect(await stored(Sample, { id: sample.id })).toEqual([sample]);
});

it('hands a unique value from one row to another', async () => {
  const [a, b] = [randomUUID(), randomUUID()];
  await project((rows) => {
    rows.insert(Sample, { id: a, code: 'second' });
    rows.insert(Sample, { id: b, code: 'first' });
    rows.update(Sample, { id: b }, { code: 'spare' });
    rows.update(Sample, { id: a }, { code: 'first' });
    rows.update(Sample, { id: b }, { code: 'second' });
  });
  expect(await stored(Sample, { code: 'first' })).toMatchObject([{ id: a }]);
});

it.each<[string, (rows: any) => unknown, RegExp]>([
  ['an undefined condition', (rows) => rows.delete(Item, { id: undefined }), /id is undefined/],
  [
    'an undefined condition in find',
    (rows) => rows.find(Item, { id: 'a', name: undefined }),
    /name is undefined/,
  ],
  ['an empty condition', (rows) => rows.update(Item, {}, { count: 0 }), /empty condition/],
  ['an unknown property', (rows) => rows.update(Item, { id: 'a' }, { cont: 0 }), /property cont/],
  ['a row without a key', (rows) => rows.insert(Item, { name: 'x' }), /primary key/],
  ['a changed key', (rows) => rows.update(Item, { id: 'a' }, { id: 'z' }), /primary key id/],
  ['an increment by NaN', (rows) => rows.increment(Item, { id: 'a' }, 'count', NaN), /by NaN/],
  ['text for a number', (rows) => rows.update(Item, { id: 'a' }, { count: '5' }), /number for count/],
  ['an object for text', (rows) => rows.delete(Item, { id: { in: ['a'] } }), /string for id/],
  [
    'text for a boolean',
    (rows) => rows.insert(Sample, { id: randomUUID(), flag: 'true' }),
    /boolean for flag/,
  ],
  ['a fraction for an integer', (rows) => rows.update(Item, { id: 'a' }, { count: 1.5 }), /integer/],
  ["another projection's entity", (rows) => rows.delete(Balance, { accountId: 'a' }), /Balance is not among/],
  ['a duplicate key', (rows) => rows.insert(Stock, { id: 'trace' }), /duplicate key/],
  [
    'a handler that throws',
    () => Promise.reject(new Error('boom')),
    /scripted failed on test.ScriptRan .*boom/,
  ],
])('stores neither events nor rows after %s', async (_, script, message) => {
  const before = (await all()).length;
  const failing = project(async (rows) => {
    rows.insert(Stock, { id: 'trace' });
    await rows.find(Stock, { id: 'trace' });
    await script(rows);
  });
  await expect(failing).rejects.toThrow(message);
  expect(await all()).toHaveLength(before);
  expect(await stored(Stock, { id: 'trace' })).toEqual([]);
});

it('refuses rows that are used after the handler has returned', async () => {
  let kept!: Rows;
  await project((rows) => void (kept = rows));
  expect(() => kept.insert(Stock, { id: 'late' })).toThrow(/Await/);
  await expect(kept.find(Stock, { id: 'late' })).rejects.toMatchObject({ code: 'not-awaited' });
});

it('writes rows that together pass the 256 MB of a jsonb value', async () => {
  const name = 'x'.repeat(2 ** 20);
  await project((rows) => {
    for (let index = 0; index < 260; index++) rows.insert(Item, { id: `wide-${index}`, name, shelf: 'wide' });
  });
  const whole = `SELECT count(*)::int FROM shop.items WHERE shelf = 'wide' AND length(name) = ${name.length}`;
  expect(await sql(whole)).toEqual([{ count: 260 }]);
});

import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { twoNodes } from '../store/nodes.js';
import { Noted } from '../store/notes.js';

const nodes = twoNodes();

async function reload(value: unknown) {
  const streamId = randomUUID();
  await nodes.append(streamId, new Noted(value));
  return (await nodes.log(1).read({ streamId })).items[0].data;
}

it.each<[string, unknown]>([
  ['a date', new Date('2030-01-02T03:04:05.678Z')],
  ['the first and the last date', [new Date(-8.64e15), new Date(8.64e15)]],
  ['text that looks like a date', '2030-01-02T03:04:05.678Z'],
  ['a bigint', -(2n ** 200n)],
  ['digits as text', ['007', '12345678901234567890123']],
  ['extreme numbers', [-0, 5e-324, Number.MAX_VALUE, 0.1 + 0.2, 2 ** 53 + 2]],
  [
    'a map with any keys',
    new Map<unknown, unknown>([
      [1n, new Set([new Date(0)])],
      ['__proto__', new Map()],
    ]),
  ],
  ['a buffer', Buffer.from([0, 255])],
  ['escapes and astral text', '\\u0000 "\'\n\u2028 😀 \uffff'],
  ['keys that objects inherit', { toString: 1, toJSON: new Date(0), hasOwnProperty: 1n, '': 1, 'a.b': 2n }],
  ['null and empty things', [null, {}, [], '']],
])('gives back %s', async (_, value) => {
  expect(await reload(value)).toEqual(new Noted(value));
});

class Money {}
class Sorted extends Map {}
class Zoned extends Date {}
class Stack extends Array {}
const circle: any = {};
circle.next = circle;

it.each<[string, unknown, string]>([
  ['NUL', { name: 'a\0b' }, 'value.name'],
  ['a lone surrogate', ['ok', '\ud83d'], 'value.1'],
  ['NUL in a key', { 'a\0': 1 }, 'value.a\ufffd'],
  ['NaN', NaN, 'value'],
  ['Infinity', { ratio: -Infinity }, 'value.ratio'],
  ['an invalid date', new Date(NaN), 'value'],
  ['a __proto__ key', JSON.parse('{"__proto__": {"admin": true}}'), 'value.__proto__'],
  ['undefined in a list', [1, undefined], 'value.1'],
  ['a function', () => 1, 'value'],
  ['a symbol', Symbol(), 'value'],
  ['an instance', new Money(), 'value'],
  ['a typed array', new Uint8Array(1), 'value'],
  ['a subclass of Map', new Sorted(), 'value'],
  ['a subclass of Date', new Zoned(), 'value'],
  ['a subclass of Array', new Stack(), 'value'],
  ['a circle', circle, `value${'.next'.repeat(64)}`.slice(0, 200)],
])('refuses %s by the name of its field, and stores nothing', async (_, value, field) => {
  const error = await nodes.append('refused', new Noted('fine'), new Noted(value)).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'invalid', message: expect.stringContaining('test.Noted') });
  expect(Object.keys(error.errors)).toEqual([field]);
  expect(await nodes.all({ streamId: 'refused' })).toEqual([]);
});

it('refuses an event of more than 4 MiB', async () => {
  await expect(reload({ text: 'x'.repeat(4 * 1024 * 1024) })).rejects.toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('value.text'),
  });
});

it('keeps the data plain, queryable JSON', async () => {
  await nodes.append(
    'plain',
    new Noted({ at: new Date(0), big: 5n, tags: new Set(['a']), absent: undefined }),
  );
  expect(await nodes.sql(`SELECT data FROM annals.events WHERE stream_id = 'plain'`)).toEqual([
    { data: { value: { at: '1970-01-01T00:00:00.000Z', big: '5', tags: ['a'] } } },
  ]);
});

it('gives back any nesting of the supported values', async () => {
  const text = fc.string({ unit: 'binary' }).filter((value) => !value.includes('\0'));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt(), fc.boolean()),
      fc.oneof(fc.constantFrom(null, -0), fc.date({ noInvalidDate: true })),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(
        text.filter((key) => key !== '__proto__'),
        tie('value'),
        { maxKeys: 4, noNullPrototype: true },
      ),
      fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
      fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(fc.array(value, { minLength: 5 }), async (values) => {
      expect(await reload(values)).toEqual(new Noted(values));
    }),
    { seed: 1, numRuns: 100 },
  );
});

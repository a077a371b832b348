import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { place } from '../../../web/console/causes/layout.js';
import { difference } from '../../../web/console/json/difference.js';

const json = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)));

it('finds a difference exactly when two values differ', () => {
  fc.assert(
    fc.property(json, json, (a, b) => {
      expect(difference(a, structuredClone(a))).toEqual([]);
      expect(difference(a, b).length === 0).toBe(isDeepStrictEqual(a, b));
    }),
    { seed: 1 },
  );
});

it('takes an item that was put in or taken out as one change', () => {
  expect(difference({ tags: ['a', 'b', 'c'] }, { tags: ['b', 'c'] })).toEqual([
    { path: 'tags[0]', before: 'a' },
  ]);
  expect(difference([1, 3], [1, 2, 3])).toEqual([{ path: '[1]', after: 2 }]);
});

it('compares values of any depth', () => {
  const nested = (leaf: unknown) => Array.from({ length: 20_000 }).reduce((a) => ({ a }), leaf);
  expect(difference(nested(1), nested(2)).map(({ before, after }) => [before, after])).toEqual([[1, 2]]);
});

it('gives each node of a tree a cell of its own, right of its cause, even in a cycle', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { maxLength: 15 }), (parents) => {
      const cells = place(parents.map((parent, id) => ({ id: String(id), parentId: String(parent) })));
      expect(new Set(cells.map(({ column, row }) => `${column} ${row}`)).size).toBe(parents.length);
      for (const { column, parent } of cells) expect(column).toBe(parent ? parent.column + 1 : 0);
    }),
    { seed: 1 },
  );
});

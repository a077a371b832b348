import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { Projections, type Rows } from '../../../src/event-sourcing/index.js';
import { Item, scriptedNodes } from './scripted.js';

const nodes = scriptedNodes();

const [id, shelf, count] = [
  fc.constantFrom('a', 'b'),
  fc.constantFrom('top', 'low', null),
  fc.integer({ min: -5, max: 5 }),
];
const values = fc.record({ name: fc.constantFrom('x', 'y'), shelf, count }, { requiredKeys: [] });
const where = fc.oneof(
  { arbitrary: fc.record({ id }), weight: 5 },
  fc.record({ shelf }),
  fc.record({ id, count }),
);
const change = fc.record({
  kind: fc.constantFrom('upsert', 'update', 'increment', 'increment', 'delete', 'copy'),
  id,
  where,
  values,
  count,
});

it('folds any changes into the rows that they make one by one', async () => {
  const runs = fc.sample(fc.array(change, { minLength: 5, maxLength: 25 }), { seed: 5, numRuns: 120 });
  for (const [run, changes] of runs.entries()) {
    // Each run has rows and shelves of its own.
    const own = (given: any) => ({
      ...given,
      ...(given.id && { id: `${given.id}${run}` }),
      ...(given.shelf && { shelf: `${given.shelf}${run}` }),
    });
    await nodes.project(async (rows: Rows) => {
      for (const { kind, id, where, values, count } of changes) {
        const condition = own('shelf' in where ? { shelf: where.shelf ?? 'none' } : where);
        if (kind === 'upsert') rows.upsert(Item, own({ id, name: 'new', ...values }));
        if (kind === 'update') rows.update(Item, condition, own(values));
        if (kind === 'increment') rows.increment(Item, condition, 'count', count);
        if (kind === 'delete' && count < 0) rows.delete(Item, condition);
        if (kind === 'copy' && count < -2)
          rows.upsert(
            Item,
            own({ id, name: JSON.stringify((await rows.find(Item, condition)).map((item) => item.count)) }),
          );
      }
    });
  }
  const inline = await nodes.rows(Item);
  expect(inline.length).toBeGreaterThan(100);
  await nodes.host().get(Projections).rebuild(['scripted']);
  expect(await nodes.rows(Item)).toEqual(inline);
});

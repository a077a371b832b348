import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import type { Rows } from '../../../src/event-sourcing/index.js';
import { jitter, times } from '../store/nodes.js';
import { Item, scriptedNodes, Stock, type ScriptRan } from './scripted.js';

const { project, rows: stored, all, scripts } = scriptedNodes();

it('loses no increment that different streams make to one row', async () => {
  await Promise.all(times(200, (n) => project((rows) => rows.increment(Stock, { id: 'one' }, 'units'), n)));
  expect(await stored(Stock, { id: 'one' })).toMatchObject([{ units: 200 }]);
});

it('loses no update when rows are read and written back in opposite orders', async () => {
  const count = (ids: string[]) => async (rows: Rows) => {
    for (const id of ids) {
      const [item] = await rows.find(Item, { id });
      rows.upsert(Item, { id, name: 'counted', count: (item?.count ?? 0) + 1 });
    }
  };
  await Promise.all(times(60, (n) => project(count(n % 3 ? ['x', 'y'] : ['y', 'x']), n)));
  expect(await stored(Item, { name: 'counted' })).toMatchObject([{ count: 60 }, { count: 60 }]);
});

it('stores the other commands of a shared commit when the rows of one are refused', async () => {
  const outcomes = await Promise.allSettled(
    times(10, (n) => project((rows) => rows.insert(Stock, { id: `shared-${n}`, units: n === 4 ? -1 : 77 }))),
  );
  expect(outcomes.map(({ status }) => status)).toEqual(
    times(10, (n) => (n === 4 ? 'rejected' : 'fulfilled')),
  );
  expect(await stored(Stock, { units: 77 })).toHaveLength(9);
});

it('equals the replay of the log after any changes at once', async () => {
  const id = fc.constantFrom('p', 'q', 'r');
  const kind = fc.constantFrom('upsert', 'increment', 'delete', 'all', 'double');
  const step = fc.record({ kind, id, count: fc.integer({ min: 1, max: 99 }) });
  let run = 0;

  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(step, { maxLength: 3 }), { minLength: 12, maxLength: 20 }),
      async (writes) => {
        const name = `run-${run++}`;
        const first = scripts.length;
        const script = (steps: (typeof writes)[0]) => async (rows: Rows) => {
          for (const { kind, count, id: letter } of steps) {
            const id = name + letter;
            if (kind === 'upsert') rows.upsert(Item, { id, name, count });
            if (kind === 'increment') rows.increment(Item, { id }, 'count', count);
            if (kind === 'delete') rows.delete(Item, { id });
            if (kind === 'all') rows.increment(Item, { name }, 'count', count);
            if (kind !== 'double') continue;
            await jitter(count);
            for (const item of await rows.find(Item, { id }))
              rows.update(Item, { id }, { count: item.count * 2 });
          }
        };
        await Promise.all(writes.map((steps, n) => project(script(steps), n)));

        const model = new Map<string, number>();
        for (const { data } of await all()) {
          for (const { kind, id, count } of writes[(data as ScriptRan).script - first] ?? []) {
            if (kind === 'upsert') model.set(id, count);
            else if (kind === 'delete') model.delete(id);
            else
              for (const [key, value] of model)
                if (kind === 'all' || key === id) model.set(key, value + (kind === 'double' ? value : count));
          }
        }
        const items = await stored(Item, { name });
        expect(new Map(items.map(({ id, count }) => [id.at(-1), count]))).toEqual(model);
      },
    ),
    { seed: 1, numRuns: 15, endOnFailure: true },
  );
});

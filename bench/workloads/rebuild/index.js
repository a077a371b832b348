// Replays a log of 10 events a stream into a table with the sum of each stream.
import assert from 'node:assert/strict';
import { query } from '../../query.js';
import { EVENTS_PER_STREAM, sums } from './history.js';

export const unit = 'events/s';
export const rounds = { quick: 1, full: 3 };

/**
 * A side's module exports `open({ url, poolSize })`, which gives:
 * - `seed(streams)`: stores the history, and leaves the table `balances` empty;
 * - `rebuild()`: the measured work;
 * - `close()`.
 */
export const sides = {
  annals: () => import('./annals.js'),
  emmett: () => import('./emmett.js'),
  pg: () => import('./pg.js'),
};

export async function measure(name, { url, poolSize, quick }) {
  // Emmett would take minutes over the whole log, so its rate comes from a tenth of it.
  const streams = (quick ? 10_000 : 50_000) / (name === 'emmett' ? 10 : 1);
  const side = await (await sides[name]()).open({ url, poolSize });
  await side.seed(streams);
  await query(url, 'VACUUM ANALYZE');
  assert.deepEqual(await query(url, 'SELECT FROM balances'), []);

  const start = performance.now();
  await side.rebuild();
  const seconds = (performance.now() - start) / 1000;

  const rows = await query(url, 'SELECT id, total::integer FROM balances ORDER BY id');
  assert.deepEqual(rows, await query(url, `${sums(streams)} ORDER BY id`));
  await side.close();
  return (streams * EVENTS_PER_STREAM) / seconds;
}

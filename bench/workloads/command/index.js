// 16 writers on 1,000 streams that start with 10 events: load, append one event, update one inline row.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { query } from '../../query.js';

const WRITERS = 16;
const STREAMS = 1000;
const FIRST_AMOUNTS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

export const unit = 'commands/s';

/**
 * A side's module exports `open({ url, poolSize })`, which gives:
 * - `seed(id, amounts)`: starts a stream with one deposit event for each amount;
 * - `deposit(id, amount)`: the measured command;
 * - `logSql`: a query for `id`, `events` and `total` of each stream, from the stored events;
 * - `rowsSql`: a query for `id` and `total` from the read model;
 * - `close()`.
 */
export const sides = {
  annals: () => import('./annals.js'),
  emmett: () => import('./emmett.js'),
  pg: () => import('./pg.js'),
};

export async function measure(name, { url, poolSize, quick }) {
  const side = await (await sides[name]()).open({ url, poolSize });
  const total = FIRST_AMOUNTS.reduce((sum, amount) => sum + amount);
  const accounts = Array.from({ length: STREAMS }, () => ({
    id: randomUUID(),
    events: FIRST_AMOUNTS.length,
    total,
  }));
  // Each writer has streams of its own: contention is another workload's subject.
  const writers = Array.from({ length: WRITERS }, (_, writer) => ({
    own: accounts.filter((_, index) => index % WRITERS === writer),
    sent: 0,
  }));

  await Promise.all(
    writers.map(async ({ own }) => {
      for (const { id } of own) await side.seed(id, FIRST_AMOUNTS);
    }),
  );
  await query(url, 'ANALYZE');
  await depositFor(quick ? 500 : 2000, side, writers);
  const rate = await depositFor(quick ? 1500 : 5000, side, writers);

  await check(url, side, accounts);
  await side.close();
  return rate;
}

async function depositFor(milliseconds, side, writers) {
  const start = performance.now();
  let done = 0;
  await Promise.all(
    writers.map(async (writer) => {
      while (performance.now() - start < milliseconds) {
        const account = writer.own[writer.sent++ % writer.own.length];
        const amount = 1 + (writer.sent % 97);
        await side.deposit(account.id, amount);
        account.events++;
        account.total += amount;
        done++;
      }
    }),
  );
  return (done * 1000) / (performance.now() - start);
}

async function check(url, { logSql, rowsSql }, accounts) {
  const log = await query(url, logSql);
  const rows = await query(url, rowsSql);
  const lines = (list, ...fields) => list.map((row) => fields.map((field) => row[field]).join(' ')).sort();
  assert.deepEqual(lines(log, 'id', 'events', 'total'), lines(accounts, 'id', 'events', 'total'));
  assert.deepEqual(lines(rows, 'id', 'total'), lines(accounts, 'id', 'total'));
}

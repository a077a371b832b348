// Annals alone, on a store of 500,000 events and then of 5 million (50,000 and 150,000 with --quick).
// The figure is the share of its command rate that the large store keeps.
import assert from 'node:assert/strict';
import { Projections } from '../../../dist/event-sourcing/index.js';
import { query } from '../../query.js';
import { openAccounts } from '../command/accounts.js';
import { open } from '../command/annals.js';
import { STREAMS } from '../command/index.js';
import { depositFor, depositOnce } from '../command/writers.js';
import { assertLike, BLOCK, newestForm, storeHistory } from './history.js';

const UNITS = { events: 'events', command: 'commands/s', cold: 'commands/s', rebuild: 's' };

export const unit = '% of the command rate kept';
export const detailUnits = {
  ...prefixed('small', UNITS),
  ...prefixed('large', UNITS),
  'event-bytes': 'bytes an event, with indexes',
  'command-bytes': 'bytes a logged command, with indexes',
  'peak-memory': 'MiB',
};
export const sides = { annals: {} };
export const rounds = { quick: 1, full: 1 };

const PLANS = {
  quick: { sizes: [50_000, 150_000], realStreams: 500, coldStreams: 2000, writeMs: 1000 },
  full: { sizes: [500_000, 5_000_000], realStreams: 3000, coldStreams: 16_000, writeMs: 6000 },
};

export async function measure(_name, context) {
  const plan = PLANS[context.quick ? 'quick' : 'full'];
  const bytes = await writeRealEvents(context, plan.realStreams);
  const form = await newestForm(context.url);

  let events = plan.realStreams * 10;
  const figures = [];
  for (const [index, size] of plan.sizes.entries()) {
    const from = plan.sizes[index - 1] ?? 0;
    const added = Math.max(1, Math.round((size - events) / BLOCK)) * BLOCK;
    await storeHistory(context.url, from, from + added);
    await assertLike(context.url, form);
    const { written, ...measured } = await measureStore(context, plan);
    figures.push({ events: events + added, ...measured });
    events += added + written;
    await check(context.url, events);
  }
  const [small, large] = figures;
  return {
    figure: (100 * large.command) / small.command,
    ...prefixed('small', small),
    ...prefixed('large', large),
    ...bytes,
    'peak-memory': process.resourceUsage().maxRSS / 1024,
  };
}

/** One event a command, ten a stream. This also warms up the code of commands and of rebuilds. */
async function writeRealEvents(context, streams) {
  const side = await open(context);
  const accounts = await openAccounts(side, streams, [1]);
  for (let version = 2; version <= 10; version++) await depositOnce(side, accounts);
  await rebuild(side);
  await side.close();
  const [bytes] = await query(
    context.url,
    `SELECT pg_total_relation_size('annals.events')::float / ${streams * 10} AS "event-bytes",
            pg_total_relation_size('annals.commands')::float / ${streams * 10} AS "command-bytes"`,
  );
  return bytes;
}

/** The rebuild comes first, since seeded events are not in the read model. */
async function measureStore(context, { coldStreams, writeMs }) {
  const side = await open(context);
  await query(context.url, 'CHECKPOINT');
  const seconds = await rebuild(side);
  // Spread over the whole log and over its indexes.
  const accounts = await query(
    context.url,
    `SELECT id, total::integer, 0 AS events FROM balances ORDER BY md5(id::text) LIMIT ${STREAMS + coldStreams}`,
  );
  await query(context.url, 'CHECKPOINT');

  const busy = accounts.slice(0, STREAMS);
  await depositFor(writeMs / 2, side, busy);
  const command = await depositFor(writeMs, side, busy);
  const cold = await depositOnce(side, accounts.slice(STREAMS));
  await side.close();
  return { command, cold, rebuild: seconds, written: accounts.reduce((sum, { events }) => sum + events, 0) };
}

async function rebuild({ app }) {
  const start = performance.now();
  await app.get(Projections).rebuild(['bank.balances']);
  return (performance.now() - start) / 1000;
}

/** In SQL, so that the check adds nothing to the memory of this process. */
async function check(url, events) {
  const found = await query(
    url,
    `SELECT sum(events)::integer AS events, (SELECT count(*) FROM annals.commands)::integer AS commands,
            count(*) FILTER (WHERE log.total IS DISTINCT FROM balances.total)::integer AS wrong
     FROM (SELECT stream_id::uuid AS id, count(*) AS events, sum((data->>'amount')::integer) AS total
           FROM annals.events GROUP BY 1) AS log FULL JOIN balances USING (id)`,
  );
  assert.deepEqual(found, [{ events, commands: events, wrong: 0 }]);
}

function prefixed(prefix, figures) {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [`${prefix}.${key}`, value]));
}

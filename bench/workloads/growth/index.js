// Annals alone, on a store of 500,000 events and on one of 5 million (50,000 and 150,000 with --quick).
// The figure is the share of its command rate that the large store keeps.
import { Logger } from '@nestjs/common';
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
  quick: { sizes: [50_000, 150_000], realStreams: 500, turns: 3, coldStreams: 800, writeMs: 500 },
  full: { sizes: [500_000, 5_000_000], realStreams: 3000, turns: 11, coldStreams: 2000, writeMs: 1500 },
};

export async function measure(_name, context) {
  const { url } = context;
  const plan = PLANS[context.quick ? 'quick' : 'full'];
  const bytes = await writeRealEvents(context, plan.realStreams);
  const form = await newestForm(url);

  const real = plan.realStreams * 10;
  const [few, many] = plan.sizes.map((size) => Math.round((size - real) / BLOCK) * BLOCK);
  await storeHistory(url, 0, few);
  const [small, large] = await withCopy(url, async (copy) => {
    await storeHistory(url, few, many);
    await assertLike(url, form);
    const stores = [
      await openStore({ ...context, url: copy }, real + few, plan),
      await openStore(context, real + many, plan),
    ];
    await query(url, 'CHECKPOINT');
    // A machine's speed drifts by more than the stores differ, so they take turns. The first turn only warms up.
    for (let turn = 0; turn <= plan.turns; turn++)
      for (const store of turn % 2 ? stores : stores.toReversed()) await store.takeTurn();
    return Promise.all(stores.map((store) => store.checkAndClose()));
  });
  return {
    figure: (100 * large.command) / small.command,
    ...prefixed('small', small),
    ...prefixed('large', large),
    ...bytes,
    'peak-memory': process.resourceUsage().maxRSS / 1024,
  };
}

/** Gives `work` the URL of a copy of the database. */
async function withCopy(url, work) {
  const server = new URL('/postgres', url).href;
  await query(server, `CREATE DATABASE copy TEMPLATE ${new URL(url).pathname.slice(1)} STRATEGY file_copy`);
  try {
    return await work(new URL('/copy', url).href);
  } finally {
    await query(server, 'DROP DATABASE copy WITH (FORCE)');
  }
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
async function openStore(context, events, { turns, coldStreams, writeMs }) {
  // Nest warns of a second data source, though it is another application's. Starting turns warnings on again.
  Logger.overrideLogger(['error']);
  const side = await open(context);
  await query(context.url, 'CHECKPOINT');
  const seconds = await rebuild(side);
  // Spread over the whole log and over its indexes.
  const accounts = await query(
    context.url,
    `SELECT id, total::integer, 0 AS events FROM balances
     ORDER BY md5(id::text) LIMIT ${STREAMS + coldStreams * (turns + 1)}`,
  );
  const [busy, unused] = [accounts.slice(0, STREAMS), accounts.slice(STREAMS)];
  const rates = { command: [], cold: [] };
  return {
    async takeTurn() {
      rates.cold.push(await depositOnce(side, unused.splice(0, coldStreams)));
      // That has emptied the cache.
      await depositOnce(side, busy);
      rates.command.push(await depositFor(writeMs, side, busy));
    },
    async checkAndClose() {
      await side.close();
      await check(
        context.url,
        accounts.reduce((sum, account) => sum + account.events, events),
      );
      return { events, command: typical(rates.command), cold: typical(rates.cold), rebuild: seconds };
    },
  };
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

/** The median of an odd number of turns, after the one that warms up. */
function typical([, ...rates]) {
  return rates.toSorted((a, b) => a - b)[rates.length >> 1];
}

function prefixed(prefix, figures) {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [`${prefix}.${key}`, value]));
}

import { expect, it } from '@jest/globals';
import pg from 'pg';
import { ANNOUNCE_APPEND } from '../../../src/event-sourcing/store/postgres/log-order.js';
import { EventListing } from '../../../src/event-sourcing/transfer/event-listing.js';
import { eventually } from '../../support/eventually.js';
import { openStore } from './stores.js';

const append = (stream: string, count = 1) => `
  INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
  SELECT now(), gen_random_uuid(), n, 1, '${stream}', 'bank.Account', 'bank.MoneyDeposited', '{"amount":1}', '{}'
  FROM generate_series(1, ${count}) AS n`;

async function list(store, filter, backwards = false) {
  const events = [];
  for await (const event of store.host
    .get(EventListing)
    .list(filter, backwards, new AbortController().signal))
    events.push(event);
  return events;
}

it('lists over many pages, in both directions', async () => {
  const store = await openStore();
  await store.sql(append('long', 450));
  await store.openAccount('a');
  const versions = Array.from({ length: 450 }, (_, index) => index + 1);
  expect((await list(store, { types: ['bank.MoneyDeposited'] })).map(({ version }) => version)).toEqual(
    versions,
  );
  expect((await list(store, { streamId: 'long' }, true)).map(({ version }) => version)).toEqual(
    versions.reverse(),
  );
});

it('lists an event that does not decode without its data, and goes on', async () => {
  const store = await openStore();
  await store.openAccount('a', 1, 2);
  await store.damage(`UPDATE annals.events SET type = 'bank.Gone' WHERE version = 2`);
  expect(await list(store, {})).toMatchObject([
    { data: { name: 'a' } },
    { position: 2, data: null, error: expect.stringContaining('bank.Gone') },
    { data: { amount: 2 } },
  ]);
});

it('follows the log without missing an event that commits after a later one', async () => {
  const store = await openStore();
  const listing = store.host.get(EventListing);
  let polls = 0;
  const settled = listing.settled.bind(listing);
  listing.settled = () => (polls++, settled());
  const stop = new AbortController();
  const seen: string[] = [];
  const following = (async () => {
    for await (const { streamId } of listing.follow({}, stop.signal)) seen.push(streamId);
  })();

  const slow = new pg.Client(store.url);
  await slow.connect();
  try {
    await store.openAccount('first');
    await slow.query(`BEGIN; ${ANNOUNCE_APPEND.text}; ${append('slow')}`);
    await store.openAccount('fast');
    const before = polls;
    await eventually(() => expect(polls).toBeGreaterThan(before + 1));
    await slow.query('COMMIT');
    await eventually(() => expect(seen).toEqual(['first', 'slow', 'fast']));
  } finally {
    await slow.end();
    stop.abort();
    await following;
  }
});

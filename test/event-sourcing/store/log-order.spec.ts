import { expect, it } from '@jest/globals';
import pg from 'pg';
import { EventStore } from '../../../src/event-sourcing/index.js';
import { createDatabase, query } from '../../support/database.js';
import { startHost } from '../../support/host.js';
import { jitter, times, twoNodes } from './nodes.js';
import { Noted, writeOf } from './notes.js';

const nodes = twoNodes();
const frontier = () => nodes.host(1).get(EventStore).frontier();
const streamsOf = (events: { streamId: string }[]) => events.map(({ streamId }) => streamId);

it('does not page past a lower position that commits late', async () => {
  await nodes.append('before', new Noted(0));
  const late = await nodes.hold(() => nodes.append('late', new Noted(1)));
  await nodes.append('early', new Noted(2));

  const first = await nodes.log(1).read();
  const iterated = nodes.all();
  const own = await nodes.log(1).read({ streamId: 'early' });
  await late.commit();
  const second = await nodes.log(1).read({}, { cursor: first.next! });

  expect(streamsOf(first.items)).toEqual(['before']);
  expect(streamsOf(own.items)).toEqual(['early']);
  expect(streamsOf(second.items)).toEqual(['late', 'early']);
  expect(second.next).toBeNull();
  expect(streamsOf(await iterated)).toEqual(['before', 'late', 'early']);
});

it('passes the hole that a rollback leaves', async () => {
  const { head } = await frontier();
  const undone = await nodes.hold(() => nodes.append('undone', new Noted(1)));
  await nodes.append('kept', new Noted(2));
  expect(await frontier()).toEqual({ head: head + 2, settled: head });
  await undone.rollBack();
  expect(await nodes.log(1).read({ afterPosition: head })).toMatchObject({
    items: [{ streamId: 'kept' }],
    next: null,
  });
});

it('is not delayed by an unrelated transaction that has written and stays open', async () => {
  const client = new pg.Client(nodes.url());
  await client.connect();
  try {
    await client.query('BEGIN; CREATE TABLE unrelated AS SELECT count(*) FROM annals.events');
    await (await nodes.hold(() => nodes.append('hole', new Noted(0)))).rollBack();
    await nodes.append('prompt', new Noted(1));
    const { head, settled } = await frontier();
    expect(settled).toBe(head);
    expect(streamsOf(await nodes.all()).at(-1)).toBe('prompt');
  } finally {
    await client.end();
  }
});

it('is not delayed by an append in another database of the server', async () => {
  const database = await createDatabase();
  const other = await startHost(database.url, {});
  const open = await nodes.hold(() => nodes.append('elsewhere', new Noted(0)));
  try {
    const { head } = await frontier();
    await query(database.url, `SELECT setval('annals.event_positions', $1)`, [head + 9]);
    await other.get(EventStore).write(writeOf('own', [1]));
    expect(await other.get(EventStore).frontier()).toEqual({ head: head + 10, settled: head + 10 });
  } finally {
    await open.rollBack();
    await other.close();
    await database.drop();
  }
});

it('shows a reader that tails the log every event once, amid late commits and rollbacks', async () => {
  let writing = true;
  const writers = Promise.all(
    times(6, async (writer) => {
      for (let n = 0; n < 25; n++) {
        const append = () => nodes.append(`tail-${writer}`, new Noted(n));
        if (writer < 2) await append();
        else {
          const open = await nodes.hold(append);
          await jitter(writer + n);
          await (n % 5 === 0 ? open.rollBack() : open.commit());
        }
      }
    }),
  ).finally(() => (writing = false));

  const seen: number[] = [];
  for (let last = false; !last;) {
    last = !writing;
    const { items } = await nodes.log(1).read({ afterPosition: seen.at(-1) ?? 0 }, { limit: 1000 });
    seen.push(...items.map(({ position }) => position));
  }
  await writers;
  const stored = await nodes.sql('SELECT position::int FROM annals.events ORDER BY 1');
  expect(stored.length).toBeGreaterThanOrEqual(130);
  expect(seen).toEqual(stored.map(({ position }) => position));
});

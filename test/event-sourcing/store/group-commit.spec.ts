import { expect, it } from '@jest/globals';
import { EventStore, type Write } from '../../../src/event-sourcing/index.js';
import { times, twoNodes } from './nodes.js';
import { Noted, writeOf } from './notes.js';

const nodes = twoNodes();
const store = () => nodes.host().get(EventStore);

async function together(...writes: Write[]) {
  const outcomes = await Promise.allSettled(writes.map((write) => store().write(write)));
  return outcomes.map((outcome) => (outcome.status === 'rejected' ? outcome.reason.code : 'stored'));
}

const claiming = (streamId: string, hash: string): Write => ({
  ...writeOf(streamId, [1]),
  uniqueKeys: [{ streamId, keys: [{ name: 'key', hash }] }],
});

it('shares a commit in each of two lanes between writes that are ready together, and gives each its own positions', async () => {
  const positions = await Promise.all(times(20, (n) => store().write(writeOf(`shared-${n}`, [1, 2]))));
  const rows = await nodes.sql(
    `SELECT xmin::text, stream_id, position::int FROM annals.events ORDER BY version`,
  );
  expect(new Set(rows.map(({ xmin }) => xmin)).size).toBe(2);
  expect(positions).toEqual(
    times(20, (n) => rows.filter((row) => row.stream_id === `shared-${n}`).map((row) => row.position)),
  );
});

it('fails only the writes that are at fault, whatever the fault', async () => {
  await together(writeOf('exists', [1]), claiming('owner', 'taken'));
  expect(
    await together(
      writeOf('good-1', [1]),
      writeOf('exists', [2]),
      claiming('good-2', 'free'),
      claiming('bad-1', 'taken'),
      writeOf('bad-2', [1, '\0']),
      writeOf('bad-3', [1n]),
      writeOf('good-3', [1]),
    ),
  ).toEqual(['stored', 'write-conflict', 'stored', 'key-taken', 'database-error', undefined, 'stored']);
  expect(
    await nodes.sql(`SELECT stream_id FROM annals.events WHERE stream_id ~ '^(good|bad)' ORDER BY 1`),
  ).toEqual([1, 2, 3].map((n) => ({ stream_id: `good-${n}` })));
});

it('sends back only the writes that were made before a change of projections', async () => {
  const [{ epoch }] = await nodes.sql('UPDATE annals.projection_epoch SET epoch = epoch + 1 RETURNING epoch');
  const madeAt = (id: string, epoch?: number): Write => ({
    ...writeOf(id, [1]),
    sql: { epoch, rows: [], statements: [] },
  });
  expect(await together(madeAt('new', epoch), madeAt('old', epoch - 1), madeAt('ageless'))).toEqual([
    'stored',
    'write-conflict',
    'stored',
  ]);
});

it('gives a key to one of two writes that claim it together', async () => {
  const outcomes = await together(claiming('first', 'wanted'), claiming('second', 'wanted'));
  expect(outcomes.sort()).toEqual(['key-taken', 'stored']);
});

it('does not store two writes that each change what the other has read', async () => {
  const crossing = (own: string, other: string): Write => ({
    ...writeOf(own, [1]),
    expected: [own, other].map((streamId) => ({ streamId, eventId: null })),
  });
  expect((await together(crossing('p', 'q'), crossing('q', 'p'))).sort()).toEqual([
    'stored',
    'write-conflict',
  ]);
});

it('does not keep a write waiting with one that is blocked', async () => {
  const held = await nodes.hold(() => nodes.append('locked', new Noted(0)));
  const blocked = store().write(writeOf('locked', [1]));
  expect(await together(writeOf('beside', [1]))).toEqual(['stored']);
  await held.rollBack();
  expect(await blocked).toHaveLength(1);
});

it('never puts the claim of a key before its release in the log', async () => {
  await together(claiming('giver', 'passed-on'));
  const [head] = await store().heads(['giver']);
  const blank = writeOf('giver', [2]);
  const release: Write = {
    ...blank,
    events: blank.events.map((event) => ({ ...event, version: 2 })),
    expected: [{ streamId: 'giver', eventId: head!.eventId }],
    uniqueKeys: [{ streamId: 'giver', keys: [] }],
  };
  // The others fill the second lane, so that the first two would share a commit.
  const writes = [claiming('taker', 'passed-on'), release, ...times(4, (n) => writeOf(`beside-${n}`, [1]))];
  const [taken, released] = await Promise.all(
    writes.map((write) =>
      store()
        .write(write)
        .catch(({ code }) => code),
    ),
  );
  expect(released).toEqual([expect.any(Number)]);
  if (taken !== 'key-taken') expect(taken[0]).toBeGreaterThan(released[0]);
});

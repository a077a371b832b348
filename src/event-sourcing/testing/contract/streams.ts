import type { StreamsQuery } from '../../store/event-store.js';
import { headAt, type StoredEvent, type StreamEvent } from '../../store/stored-records.js';
import { show } from '../matching/diff.js';
import { assertSame, type Cases } from './contract-case.js';
import { ALL, event, fill, time } from './samples.js';

/** In the order of their bytes, which is neither that of a language nor that of JavaScript's strings. */
const IDS = ['%', 'B', 'a', 'a%', 'a\\', 'a_', 'ab', 'é', '\uFFFD', '😀'];

/** A store may give more of an event than it takes to rebuild an aggregate. */
function needed(stored: StreamEvent): object {
  const { metadata, commandId, ...rest } = stored as StoredEvent;
  return rest;
}

export const streams: Cases = {
  async 'loads many streams in the order asked, each from its version and up to the limit'(store) {
    const [a1, b1, a2, a3] = await fill(store, [event('a', 1), event('b', 1), event('a', 2), event('a', 3)]);
    const requests = Object.entries({ b: 0, absent: 0, a: 1 }).map(([streamId, afterVersion]) => ({
      streamId,
      afterVersion,
    }));
    const again = [0, 3].map((afterVersion) => ({ streamId: 'a', afterVersion }));
    assertSame(
      'the loaded events',
      (await store.load([...requests, ...again], 2)).map((events) => events.map(needed)),
      [[b1], [], [a2, a3], [a1, a2], []].map((events) => events.map(needed)),
    );
    assertSame('a load of nothing', await store.load([], 1), []);
  },

  async 'describes streams by their last events'(store) {
    const events = await fill(store, [event('a', 1), event('b', 1), event('a', 2, { recordedAt: time(1) })]);
    const [, b, a] = events.map(headAt);
    assertSame('the heads', await store.heads(['b', 'absent', 'a', 'b']), [b, undefined, a, b]);
    assertSame('no heads', await store.heads([]), []);
    assertSame('the list of streams', await store.streams(ALL), [a, b]);
  },

  async 'lists streams in the order of their bytes, with filters and in pages'(store) {
    await fill(
      store,
      IDS.toReversed().map((id) => event(id, 1, { streamType: id.length === 1 ? 'short' : 'long' })),
    );
    const examples: [Partial<StreamsQuery>, string[]][] = [
      [{}, IDS],
      [{ limit: 2 }, ['%', 'B']],
      [{ limit: 2, afterId: 'B' }, ['a', 'a%']],
      [{ afterId: 'f' }, ['é', '\uFFFD', '😀']],
      [{ idPrefix: '' }, IDS],
      [{ idPrefix: 'a', afterId: 'a\\' }, ['a_', 'ab']],
      ...['%', 'a%', 'a_', 'a\\'].map((id): [object, string[]] => [{ idPrefix: id }, [id]]),
      [{ idPrefix: 'b' }, []],
      [{ limit: 2, streamType: 'long' }, ['a%', 'a\\']],
    ];
    for (const [query, ids] of examples) {
      const heads = await store.streams({ ...ALL, ...query });
      assertSame(
        `the streams for ${show(query)}`,
        heads.map(({ streamId }) => streamId),
        ids,
      );
    }
  },

  async 'has its frontier at the last event when nobody writes'(store) {
    const [, { position }] = await fill(store, [event('a', 1), event('b', 1)]);
    assertSame('the frontier', await store.frontier(), { head: position, settled: position });
  },
};

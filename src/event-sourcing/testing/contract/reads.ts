import { v7 as uuid } from 'uuid';
import type { EventsQuery } from '../../store/event-store.js';
import type { StoredEvent } from '../../store/stored-records.js';
import { show } from '../matching/diff.js';
import { assertSame, type Cases } from './contract-case.js';
import { ALL, event, fill, time } from './samples.js';

/** A condition, and the indexes of the events that meet it. */
type Example = [condition: Omit<EventsQuery, 'limit'>, ...found: number[]];

const COMMAND = uuid();
const ODD_TYPE = 'a,"b"\\{}';

/** Checks each example forwards and backwards, whole and cut to one event. */
function reading(examples: (events: StoredEvent[]) => Example[]): Cases[string] {
  return async (store) => {
    const events = await fill(store, [
      event('a', 1, {
        type: 'x',
        data: { n: 1, tags: ['p', 'q'] },
        metadata: { correlationId: 'c', userId: 'u' },
      }),
      event('ab', 1, { type: 'y', streamType: 'other', recordedAt: time(1), data: { n: '1', tags: 'p' } }),
      event('a', 2, {
        type: 'y',
        recordedAt: time(3),
        commandId: COMMAND,
        data: { n: null, deep: { a: 1, b: 2 } },
      }),
      event('A', 1, { type: ODD_TYPE, recordedAt: time(2), metadata: { userId: 'U', deep: { a: [1] } } }),
      event('a', 3, {
        type: 'x',
        recordedAt: time(3),
        data: { n: 1, items: [{ a: 1, b: 2 }, { a: 3 }] },
        metadata: { correlationId: 'c' },
      }),
    ]);
    for (const [condition, ...found] of examples(events)) {
      for (const query of [false, true].flatMap((backwards) =>
        [1, ALL.limit].map((limit) => ({ ...condition, backwards, limit })),
      )) {
        const indexes = (await store.read(query)).map(({ id }) => events.findIndex((one) => one.id === id));
        assertSame(
          `the events for ${show(query)}`,
          indexes,
          (query.backwards ? found.toReversed() : found).slice(0, query.limit),
        );
      }
    }
  };
}

export const reads: Cases = {
  'reads in both directions, up to a limit': reading(() => [[{}, 0, 1, 2, 3, 4]]),

  'pages by position': reading((events) => [
    [{ afterPosition: events[1].position }, 2, 3, 4],
    [{ beforePosition: events[2].position }, 0, 1],
    [{ afterPosition: events[0].position, beforePosition: events[4].position }, 1, 2, 3],
    [{ afterPosition: events[4].position }],
    [{ afterPosition: Number.MAX_SAFE_INTEGER }],
    [{ beforePosition: 0 }],
  ]),

  'reads a stream, and pages it by version': reading(() => [
    [{ streamId: 'a' }, 0, 2, 4],
    [{ streamId: 'a', afterVersion: 1 }, 2, 4],
    [{ streamId: 'a', beforeVersion: 3 }, 0, 2],
    [{ streamId: 'a', beforeVersion: 0 }],
    [{ streamId: 'a%' }],
    [{ streamId: '' }],
  ]),

  'filters by the types of streams and events': reading(() => [
    [{ streamType: 'other' }, 1],
    [{ streamType: '' }],
    [{ types: ['x'] }, 0, 4],
    [{ types: ['y', ODD_TYPE, 'absent'] }, 1, 2, 3],
    [{ types: [] }],
  ]),

  'filters by time, from inclusive and to exclusive': reading(() => [
    [{ from: time(2) }, 2, 3, 4],
    [{ to: time(2) }, 0, 1],
    [{ from: time(1), to: time(3) }, 1, 3],
    [{ from: time(1), to: time(1) }],
  ]),

  'filters by the ids of the event, its command and its correlation': reading((events) => [
    [{ id: events[3].id }, 3],
    [{ id: COMMAND }],
    [{ commandId: COMMAND }, 2],
    [{ correlationId: 'c' }, 0, 4],
    [{ correlationId: '' }],
  ]),

  'filters by what the data contains, without converting types': reading(() => [
    [{ data: {} }, 0, 1, 2, 3, 4],
    [{ data: { n: 1 } }, 0, 4],
    [{ data: { n: '1' } }, 1],
    [{ data: { n: null } }, 2],
    [{ data: { deep: { b: 2 } } }, 2],
    [{ data: { b: 2 } }],
    [{ data: { tags: ['q', 'p', 'q'] } }, 0],
    [{ data: { tags: 'p' } }, 1],
    [{ data: { tags: [] } }, 0],
    [{ data: { tags: {} } }],
    [{ data: { items: [{ b: 2 }] } }, 4],
    [{ data: { items: [{ a: 3, b: 2 }] } }],
  ]),

  'filters by what the metadata contains': reading(() => [
    [{ metadata: { userId: 'u' } }, 0],
    [{ metadata: { deep: { a: [1] } } }, 3],
    [{ metadata: { userId: 'U', correlationId: 'c' } }],
  ]),

  'applies all conditions together, before the limit': reading((events) => [
    [{ streamId: 'a', types: ['y'] }, 2],
    [{ streamId: 'a', afterPosition: events[0].position, beforePosition: events[4].position }, 2],
    [{ correlationId: 'c', from: time(1), data: { n: 1 }, streamType: 'sample' }, 4],
    [{ id: events[0].id, streamId: 'ab' }],
  ]),
};

import { setImmediate as turn } from 'node:timers/promises';
import { AnnalsError } from '../../annals-error.js';
import type { EventStore, Write } from '../../store/event-store.js';
import { assertSame, type Cases } from './contract-case.js';
import { ALL, answer, appending, event, holding } from './samples.js';

const WRITERS = 8;
const ROUNDS = 10;

/** Whether the write was stored. Only a refusal with this code may be the reason why not. */
function attempt(store: EventStore, write: Write, code: string): Promise<boolean> {
  return store.write(write).then(
    () => true,
    (error: unknown) => (error instanceof AnnalsError && error.code === code ? false : Promise.reject(error)),
  );
}

/** Each writer, on one store or the other, finishes before the first failure is thrown. */
async function race<T>(
  stores: EventStore[],
  writer: (store: EventStore, index: number) => Promise<T>,
): Promise<T[]> {
  const running = Array.from({ length: WRITERS }, (_, index) => writer(stores[index % 2], index));
  await Promise.allSettled(running);
  return Promise.all(running);
}

function oneWins(code: string, writeOf: (prize: string, own: string, index: number) => Write): Cases[string] {
  return async (store, rival) => {
    for (let round = 1; round <= ROUNDS; round++) {
      const won = await race([store, rival], (one, index) =>
        attempt(one, writeOf(`${round}`, `${round}/${index}`, index), code),
      );
      assertSame('the number of winners', won.filter(Boolean).length, 1);
      const streams = await store.streams({ ...ALL, idPrefix: `${round}/` });
      assertSame(
        'whose events are stored',
        streams.map(({ streamId }) => streamId),
        [`${round}/${won.indexOf(true)}`],
      );
    }
  };
}

export const races: Cases = {
  'lets one of many writers start a stream': oneWins('write-conflict', (prize, own) =>
    appending([event(own, 1), event(prize, 1)]),
  ),

  'lets one of many writers claim a value': oneWins('key-taken', (prize, own) => ({
    ...appending([event(own, 1)]),
    uniqueKeys: [holding(own, prize)],
  })),

  'lets one of many writers use an idempotency key': oneWins('write-conflict', (prize, own) => ({
    ...appending([event(own, 1)]),
    answer: answer(prize),
  })),

  'lets one of many writers win who each rely on what the others change': oneWins(
    'write-conflict',
    (prize, own) => ({
      ...appending([event(own, 1)]),
      expected: Array.from({ length: WRITERS }, (_, index) => ({
        streamId: `${prize}/${index}`,
        eventId: null,
      })),
    }),
  ),

  async 'stores the appends of racing writers whole, with no hole in the versions'(store, rival) {
    await race([store, rival], async (one, writer) => {
      for (let tries = 0; tries < WRITERS * ROUNDS; tries++) {
        const [head] = await one.heads(['a']);
        const events = [1, 2].map((step) => event('a', (head?.version ?? 0) + step, { data: { writer } }));
        if (
          await attempt(one, appending(events, head && { streamId: 'a', id: head.eventId }), 'write-conflict')
        )
          return;
      }
    });
    const events = await store.read(ALL);
    assertSame(
      'the versions',
      events.map(({ version }) => version),
      Array.from({ length: WRITERS * 2 }, (_, index) => index + 1),
    );
    const writers = [...new Set(events.map(({ data }) => data.writer))];
    assertSame(
      'the writers',
      events.map(({ data }) => data.writer),
      writers.flatMap((writer) => [writer, writer]),
    );
  },

  async 'shows a reader who stays within the settled position every event, in order'(store, rival) {
    let writing = true;
    const seen: number[] = [];
    const follow = async (): Promise<void> => {
      for (let last = false, afterPosition = 0; !last; await turn()) {
        last = !writing;
        const { settled } = await store.frontier();
        const events = await store.read({ ...ALL, afterPosition, beforePosition: settled + 1 });
        seen.push(...events.map(({ position }) => position));
        afterPosition = Math.max(afterPosition, settled);
      }
    };
    const writers = race([store, rival], async (one, writer) => {
      const positions = [];
      for (let round = 0; round < ROUNDS; round++) {
        // Long and short writes overtake each other.
        const events = Array.from({ length: writer === 0 ? 100 : 1 }, (_, index) =>
          event(`${writer}/${round}`, index + 1),
        );
        positions.push(...(await one.write(appending(events))));
      }
      return positions;
    });
    const [written] = await Promise.all([writers.finally(() => (writing = false)), follow()]);
    assertSame('the number of events up to the settled position', seen.length, written.flat().length);
    assertSame(
      'their positions',
      seen,
      written.flat().sort((a, b) => a - b),
    );
  },
};

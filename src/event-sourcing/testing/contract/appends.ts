import type { JsonObject } from '../../serialization/payload.js';
import { WriteConflictError } from '../../store/store-errors.js';
import { assertRefused, assertSame, type Cases } from './contract-case.js';
import { ALL, answer, appending, ascends, command, event, fill, holding, NOTHING, time } from './samples.js';

const AWKWARD = String.raw`{
  "__proto__": { "a": 1 }, "": "", "digits": "007", "null": null, "nested": [[], {}, [null, false]],
  "text": "'\"\\ $1 ? %_ \n\t\u0001\u2028 é e\u0301 😀", "date": "2020-01-01T00:00:00.000Z",
  "numbers": [0, -1, 0.1, 1e21, 5e-324, 1.7976931348623157e308, 9007199254740991]
}`;

export const appends: Cases = {
  async 'starts empty, and takes an empty write'(store) {
    assertSame('the positions of no events', await store.write(NOTHING), []);
    assertSame('its events', await store.read(ALL), []);
    assertSame('its streams', await store.streams(ALL), []);
    assertSame('its commands', await store.commands(ALL), []);
    assertSame('its frontier', await store.frontier(), { head: 0, settled: 0 });
  },

  async 'gives rising positions in the order of the events, across streams and writes'(store) {
    const events = [event('b', 1), event('a', 1), event('b', 2), event('b', 3)];
    const positions = [
      ...(await store.write(appending(events.slice(0, 3)))),
      ...(await store.write(appending(events.slice(3), events[2]))),
    ];
    assertSame(`the positions ${positions.join()} rising`, ascends(positions), true);
    const stored = events.map((one, index) => ({ ...one, position: positions[index] }));
    assertSame('its events', await store.read(ALL), stored);
  },

  async 'gives back exactly what it was given'(store) {
    const data = JSON.parse(AWKWARD) as JsonObject;
    const contents = { data, encoding: [[['nested', 0], 'set']] as [(string | number)[], string][] };
    const id = `'"\\{},%_ 😀`;
    const logged = command({ ...contents, metadata: data, recordedAt: time(1) });
    const kept = answer(id, { ...contents, streamIds: [id, 'NULL'] });
    const events = [
      time(),
      new Date(0),
      new Date('1900-01-01T00:00:00.001Z'),
      new Date('9999-12-31T23:59:59.999Z'),
    ].map((recordedAt, index) =>
      event(id, index + 1, {
        ...contents,
        recordedAt,
        metadata: data,
        schemaVersion: 3,
        commandId: logged.id,
      }),
    );
    const positions = await store.write({ ...appending(events), commands: [logged], answer: kept });
    const stored = events.map((one, index) => ({ ...one, position: positions[index] }));
    assertSame('the events', await store.read({ ...ALL, streamId: id }), stored);
    assertSame('the command', await store.commands(ALL), [logged]);
    assertSame('the answer', await store.answer(id), kept);
    const [[loaded]] = await store.load([{ streamId: id, afterVersion: 0 }], 1);
    assertSame('a loaded payload', { data: loaded.data, encoding: loaded.encoding }, contents);
  },

  async 'shares no object with its callers'(store) {
    const [{ data, recordedAt }] = await fill(store, [event('a', 1, { data: { list: [1] } })]);
    const [[loaded]] = await store.load([{ streamId: 'a', afterVersion: 0 }], 1);
    for (const copy of [{ data, recordedAt }, loaded, ...(await store.read(ALL))]) {
      (copy.data.list as number[]).push(2);
      copy.recordedAt.setTime(0);
    }
    const [after] = await store.read(ALL);
    assertSame('an event whose copies were changed', [after.data, after.recordedAt], [{ list: [1] }, time()]);
  },

  async 'takes 20,000 events in one write'(store) {
    const stored = await fill(
      store,
      Array.from({ length: 20_000 }, (_, index) => event('a', index + 1)),
    );
    assertSame('the positions rising', ascends(stored.map(({ position }) => position)), true);
    assertSame('the last event', await store.read({ limit: 1, backwards: true }), stored.slice(-1));
  },

  async 'refuses a write whose streams are not as expected, and names them'(store) {
    const [first, second] = await fill(store, [event('a', 1), event('a', 2)]);
    const conflict = (streamId: string): object[] => [WriteConflictError, { streamIds: [streamId] }];
    await assertRefused(store.write(appending([event('a', 1)])), ...conflict('a'));
    await assertRefused(store.write(appending([event('b', 1), event('a', 2)], first)), ...conflict('a'));
    await assertRefused(store.write(appending([event('a', 3)], event('a', 2))), ...conflict('a'));
    await assertRefused(store.write(appending([event('b', 2)], event('b', 1))), ...conflict('b'));
    assertSame('its events', await store.read(ALL), [first, second]);
  },

  async 'checks streams that were only read, and those that must not exist'(store) {
    const [first, second] = await fill(store, [event('read', 1), event('read', 2)]);
    const relyingOn = (eventId: string | null): Promise<number[]> => {
      const write = appending([event('a', 1)]);
      return store.write({ ...write, expected: [...write.expected, { streamId: 'read', eventId }] });
    };
    await assertRefused(relyingOn(first.id), WriteConflictError);
    await assertRefused(relyingOn(null), WriteConflictError);
    await assertRefused(
      store.write({ ...NOTHING, expected: [{ streamId: 'read', eventId: null }] }),
      WriteConflictError,
    );
    await relyingOn(second.id);
  },

  async 'keeps nothing of a write that it refuses, for whatever reason'(store) {
    await store.write({
      ...appending([event('a', 1)]),
      uniqueKeys: [holding('a', 'x')],
      answer: answer('used'),
    });
    const whole = {
      ...appending([event('b', 1)]),
      commands: [command()],
      uniqueKeys: [holding('b', 'y')],
      answer: answer('new'),
    };
    for (const flaw of [
      { expected: [...whole.expected, { streamId: 'a', eventId: null }] },
      { uniqueKeys: [holding('b', 'y', 'x')] },
      { answer: answer('used') },
    ]) {
      await assertRefused(store.write({ ...whole, ...flaw }), { kind: 'conflict' });
      const left = [await store.heads(['b']), await store.commands(ALL), await store.answer('new')];
      assertSame('what a refused write leaves', left, [[undefined], [], undefined]);
    }
    await store.write({ ...appending([event('c', 1)]), uniqueKeys: [holding('c', 'y')] });
  },
};

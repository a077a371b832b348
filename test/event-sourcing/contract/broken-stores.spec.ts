import { expect, it } from '@jest/globals';
import { setImmediate as turn } from 'node:timers/promises';
import { InMemoryEventStore, WriteConflictError, type Write } from '../../../src/event-sourcing/index.js';
import { eventStoreContract } from '../../../src/event-sourcing/testing/index.js';

/** Methods that replace those of a sound store. */
type Flaw = (sound: InMemoryEventStore) => Partial<InMemoryEventStore>;

const NOTHING = { expected: [], events: [], commands: [], uniqueKeys: [] };

const writing =
  (change: (write: Write) => Partial<Write>): Flaw =>
  (sound) => ({
    write: (write) => sound.write({ ...write, ...change(write) }),
  });
const storing = (change: (event: any) => object) =>
  writing(({ events }) => ({ events: events.map((event) => ({ ...event, ...change(event) })) }));
const asking =
  (method: 'read' | 'streams' | 'commands', change: (query: any) => object): Flaw =>
  (sound) => ({
    [method]: (query: any) => sound[method]({ ...query, ...change(query) }),
  });
const ignoring = (
  method: 'read' | 'streams' | 'commands',
  field: string,
  caughtBy: string,
): [string, string, Flaw] => [
  `ignores ${field} in ${method}`,
  caughtBy,
  asking(method, () => ({ [field]: field === 'limit' ? Infinity : undefined })),
];

const checksThenWrites: Flaw = (sound) => ({
  async write(write) {
    await sound.write({ ...NOTHING, expected: write.expected });
    await turn();
    return sound.write({ ...write, expected: [] });
  },
});

/** Long writes become visible late, and the frontier does not wait for them. */
const commitsLate: Flaw = (sound) => {
  const hidden = new Set<string>();
  return {
    read: async (query) => (await sound.read(query)).filter(({ id }) => !hidden.has(id)),
    async write(write) {
      for (const { id } of write.events) hidden.add(id);
      const positions = await sound.write(write);
      for (let turns = Math.min(write.events.length, 3); turns > 0; turns--) await turn();
      for (const { id } of write.events) hidden.delete(id);
      return positions;
    },
  };
};

const flaws: [flaw: string, caughtBy: string, Flaw][] = [
  ['checks no stream', 'not as expected', writing(() => ({ expected: [] }))],
  [
    'checks only the streams that it appends to',
    'only read',
    writing(({ expected, events }) => ({
      expected: expected.filter(({ streamId }) => events.some((event) => event.streamId === streamId)),
    })),
  ],
  [
    'names no stream in a conflict',
    'names them',
    (sound) => ({
      write: (write) => sound.write(write).catch(() => Promise.reject(new WriteConflictError([]))),
    }),
  ],
  [
    'logs the commands of a refused write',
    'keeps nothing',
    (sound) => ({
      write: (write) =>
        sound
          .write({ ...NOTHING, commands: write.commands })
          .then(() => sound.write({ ...write, commands: [] })),
    }),
  ],
  [
    'reorders positions',
    'rising positions',
    (sound) => ({ write: async (write) => (await sound.write(write)).reverse() }),
  ],
  ['cuts long writes', '20,000', writing(({ events }) => ({ events: events.slice(0, 5000) }))],
  [
    'drops milliseconds',
    'exactly',
    storing(({ recordedAt }) => ({ recordedAt: new Date(recordedAt - (recordedAt % 1000)) })),
  ],
  ['drops the encoding', 'exactly', storing(() => ({ encoding: null }))],
  ['loses a __proto__ key', 'exactly', storing(({ data }) => ({ data: Object.assign({}, data) }))],
  [
    'hands out the same objects again',
    'shares no object',
    (sound) => {
      let first: Promise<any>;
      return { read: (query) => (first ??= sound.read(query)) };
    },
  ],
  ['has no unique keys', 'hold a value', writing(() => ({ uniqueKeys: [] }))],
  [
    'frees no key',
    'frees the values',
    writing(({ uniqueKeys }) => ({ uniqueKeys: uniqueKeys.filter(({ keys }) => keys.length > 0) })),
  ],
  ['keeps no answer', 'first answer', writing(() => ({ answer: undefined }))],
  [
    'forgets too many answers',
    'forgets',
    (sound) => ({ forgetAnswers: (time) => sound.forgetAnswers(new Date(+time + 1)) }),
  ],
  ...['limit', 'backwards'].map((field) => ignoring('read', field, 'both directions')),
  ...['afterPosition', 'beforePosition'].map((field) => ignoring('read', field, 'by position')),
  ...['streamId', 'afterVersion', 'beforeVersion'].map((field) => ignoring('read', field, 'by version')),
  ...['streamType', 'types'].map((field) => ignoring('read', field, 'by the types')),
  ...['from', 'to'].map((field) => ignoring('read', field, 'by time')),
  ...['id', 'commandId', 'correlationId'].map((field) => ignoring('read', field, 'by the ids')),
  ...['data', 'metadata'].map((field) => ignoring('read', field, `the ${field} contains`)),
  ...['limit', 'afterId', 'idPrefix', 'streamType'].map((field) =>
    ignoring('streams', field, 'lists streams'),
  ),
  ...['limit', 'beforeId', 'id', 'name'].map((field) => ignoring('commands', field, 'lists commands')),
  [
    'takes no types for any',
    'by the types',
    asking('read', ({ types }) => ({ types: types?.length ? types : undefined })),
  ],
  ['includes the end of a period', 'by time', asking('read', ({ to }) => ({ to: to && new Date(+to + 1) }))],
  ['loads past the limit', 'loads many', (sound) => ({ load: (requests) => sound.load(requests, Infinity) })],
  [
    'skips absent heads',
    'describes',
    (sound) => ({ heads: async (ids) => (await sound.heads(ids)).filter(Boolean) }),
  ],
  [
    'never settles',
    'its frontier',
    (sound) => ({ frontier: async () => ({ ...(await sound.frontier()), settled: 0 }) }),
  ],
  ...['start a stream', 'rely on', 'no hole'].map((name): [string, string, Flaw] => [
    'checks, then writes',
    name,
    checksThenWrites,
  ]),
  ['settles what has yet to commit', 'settled position', commitsLate],
];

it.each(flaws)('fails a store that %s, in the case "%s"', async (_, caughtBy, flaw) => {
  const sound = new InMemoryEventStore();
  const { check } = eventStoreContract.find(({ name }) => name.includes(caughtBy))!;
  const broken = new Proxy(flaw(sound) as any, {
    get: (own, method) => own[method] ?? (sound as any)[method].bind(sound),
  });
  await expect(check(broken)).rejects.toThrow(/^The store (is wrong|was to refuse)|already taken/);
});

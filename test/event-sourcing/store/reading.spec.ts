import { beforeAll, describe, expect, it, jest } from '@jest/globals';
import { EventStore, withMetadata, type EventFilter } from '../../../src/event-sourcing/index.js';
import {
  Account,
  AccountOpened,
  bank,
  DepositMoney,
  MoneyDeposited,
  OpenAccount,
} from '../../support/bank.js';
import { times, twoNodes } from './nodes.js';
import { Noted } from './notes.js';

const day = (n: number) => new Date(Date.UTC(2030, 0, n));
let now = day(1);
const nodes = twoNodes({ ...bank, options: { clock: { now: () => now } } });
const labels = (events: { streamId: string; version: number }[]) =>
  events.map(({ streamId, version }) => streamId + version).join(' ');

beforeAll(async () => {
  await nodes.commands().execute(OpenAccount.of({ accountId: 'a', name: 'Ann' }));
  await nodes.commands().execute(OpenAccount.of({ accountId: 'b', name: `"'; --` }));
  now = day(2);
  await withMetadata({ correlationId: 'pay', userId: 'u', tenant: { id: 7 } }, () =>
    nodes.commands().execute(DepositMoney.of({ accountId: 'a', amount: 5 })),
  );
  now = day(3);
  await nodes.append(
    'n',
    new Noted('5'),
    new Noted(5),
    new Noted({ at: day(9), tags: ['x', 'y'] }),
    new Noted(null),
  );
});

describe.each<[EventFilter, string]>([
  [{}, 'a1 b1 a2 n1 n2 n3 n4'],
  [{ streamId: 'a' }, 'a1 a2'],
  [{ streamId: 'missing' }, ''],
  [{ streamId: 'n', afterPosition: 5 }, 'n3 n4'],
  [{ streamType: Account }, 'a1 b1 a2'],
  [{ streamType: 'note' }, 'n1 n2 n3 n4'],
  [{ types: [AccountOpened] }, 'a1 b1'],
  [{ types: [MoneyDeposited, 'test.Noted', '"},\\'] }, 'a2 n1 n2 n3 n4'],
  [{ types: [] }, ''],
  [{ from: day(2), to: day(3) }, 'a2'],
  [{ afterPosition: 4 }, 'n2 n3 n4'],
  [{ correlationId: 'pay' }, 'a2'],
  [{ metadata: { userId: 'u' } }, 'a2'],
  [{ metadata: { tenant: { id: 7 } } }, 'a2'],
  [{ metadata: { tenant: { id: '7' } } }, ''],
  [{ data: { name: `"'; --` } }, 'b1'],
  [{ data: { value: '5' } }, 'n1'],
  [{ data: { value: 5 } }, 'n2'],
  [{ data: { value: null } }, 'n4'],
  [{ data: { value: { at: day(9), tags: ['y'] } } }, 'n3'],
  [{ streamType: Account, data: { accountId: 'a' }, to: day(2) }, 'a1'],
])('the filter %j', (filter, expected) => {
  it.each([false, true])('gives the same in pages and by iteration (backwards: %s)', async (backwards) => {
    const paged = [];
    let cursor: string | undefined;
    do {
      const { items, next } = await nodes.log(1).read(filter, { limit: 2, cursor, backwards });
      paged.push(...items);
      cursor = next ?? undefined;
    } while (cursor);
    expect(await nodes.all(filter, backwards)).toEqual(paged);
    expect(labels(backwards ? paged.reverse() : paged)).toBe(expected);
  });
});

it('finds an event by its id and by its command', async () => {
  const [event] = await nodes.all({ correlationId: 'pay' });
  expect((await nodes.log().read({ id: event.id })).items).toEqual([event]);
  expect((await nodes.log().read({ commandId: event.commandId! })).items).toEqual([event]);
});

it.each<[any, string]>([
  [{ streamId: undefined }, 'streamId'],
  [{ streamId: null }, 'streamId'],
  [{ streamId: 5 }, 'streamId'],
  [{ streamId: 'a\0' }, 'streamId'],
  [{ streamID: 'a' }, 'streamID'],
  [{ types: 'test.Noted' }, 'types'],
  [{ types: [undefined] }, 'types'],
  [{ from: '2030-01-01' }, 'from'],
  [{ to: new Date(NaN) }, 'to'],
  [{ afterPosition: '1' }, 'afterPosition'],
  [{ id: 'x' }, 'id'],
  [{ data: { accountId: undefined } }, 'data'],
  [{ metadata: { tenant: { id: undefined } } }, 'metadata'],
  [{ data: { amount: NaN } }, 'amount'],
  [null, 'filter'],
  ['', 'filter'],
  [5, 'filter'],
  [new Map([['streamId', 'a']]), 'filter'],
  [Promise.resolve({ streamId: 'a' }), 'filter'],
])('refuses the filter %p', async (filter, field) => {
  const refusal = { code: 'invalid', errors: { [field]: [expect.any(String)] } };
  await expect(nodes.log().read(filter)).rejects.toMatchObject(refusal);
  await expect(nodes.all(filter)).rejects.toMatchObject(refusal);
});

it.each<any>([
  { limit: 0 },
  { limit: 10_001 },
  { limit: '5' },
  { cursor: 'x' },
  { cursor: null },
  { backwards: 'false' },
])('refuses the page %j', async (options) => {
  await expect(nodes.log().read({}, options)).rejects.toMatchObject({
    errors: { [Object.keys(options)[0]]: [expect.any(String)] },
  });
});

it('lists streams in pages, by type and by a prefix that is taken literally', async () => {
  for (const id of ['p_1', 'px1', 'p%1']) await nodes.append(id, new Noted(0));
  const first = await nodes.log().streams({ streamType: Account }, { limit: 1 });
  expect(first.items).toMatchObject([
    { streamId: 'a', streamType: 'bank.Account', version: 2, recordedAt: day(2) },
  ]);
  expect(await nodes.log().streams({ streamType: Account }, { limit: 1, cursor: first.next! })).toMatchObject(
    {
      items: [{ streamId: 'b' }],
      next: null,
    },
  );
  expect(labels((await nodes.log().streams({ idPrefix: 'p_' })).items)).toBe('p_11');
  expect(labels((await nodes.log().streams({ idPrefix: 'p%' })).items)).toBe('p%11');
  await expect(nodes.log().streams({ idPrefix: undefined })).rejects.toMatchObject({ code: 'invalid' });
});

it.each<[EventFilter]>([[{ streamId: 'long-0' }], [{ streamType: 'long-1' }]])(
  'iterates %j a batch at a time, and ends though the log grows',
  async (filter) => {
    const name = Object.values(filter)[0];
    const append = (...events: Noted[]) => nodes.log().append({ type: name, id: name }, ...events);
    await append(...times(1200, (n) => new Noted(n)));
    const read = jest.spyOn(nodes.host().get(EventStore), 'read');

    const versions = [];
    for await (const { version } of nodes.log().iterate(filter)) {
      if (version % 500 === 1) await append(new Noted('later'));
      if (version % 100 === 0) expect(read).toHaveBeenCalledTimes(Math.ceil(version / 500));
      versions.push(version);
    }
    read.mockRestore();
    expect(versions).toEqual(times(1200, (n) => n + 1));
    expect((await nodes.all(filter, true)).map(({ version }) => version)).toEqual(
      times(1203, (n) => 1203 - n),
    );
  },
);

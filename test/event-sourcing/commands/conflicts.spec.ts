import { expect, it } from '@jest/globals';
import { MoneyDeposited, TransferMoney } from '../../support/bank.js';
import { gate, twoNodes } from './two-nodes.js';

const { a, b } = twoNodes({}, { options: { maxCachedAggregates: 0, maxConcurrentCommands: 60 } });

it('takes the expected version from the store, not from a stale cache', async () => {
  const [x, y] = [await a.open(), await a.open()];
  await Promise.all([b.deposit(x, 1), b.deposit(y, 1)]);
  expect(await a.deposit(x, 1, { expectedVersions: { [x]: 2 } })).toBe(2);
  await expect(a.deposit(y, 1, { expectedVersions: { [y]: 1 } })).rejects.toMatchObject({
    code: 'stale-version',
    actual: 2,
  });
});

it('checks an expected version that the handler does not load, or whose error it catches', async () => {
  const [x, y] = [await a.open(), await a.open()];
  const expectedVersions = { [y]: 5 };
  await expect(a.deposit(x, 1, { expectedVersions })).rejects.toMatchObject({ code: 'stale-version' });
  const careless = () => a.load(y).catch(() => a.deposit(x, 1));
  await expect(a.run(careless, { expectedVersions })).rejects.toMatchObject({ code: 'stale-version' });
  expect(await a.balance(x)).toBe(0);
});

it('says that an absent aggregate was not found, whichever version was expected', async () => {
  await expect(a.deposit('absent', 1, { expectedVersions: { absent: 3 } })).rejects.toMatchObject({
    code: 'not-found',
  });
});

it('lets one of the senders that expect the same version win', async () => {
  const id = await a.open();
  const outcomes = await Promise.allSettled(
    [a, b, a, b].map((node) => node.deposit(id, 1, { expectedVersions: { [id]: 1 } })),
  );
  expect(outcomes.flatMap((it) => (it.status === 'rejected' ? it.reason.code : []))).toEqual(
    Array(3).fill('stale-version'),
  );
});

it.each([0, 1])('gives up after %i retries', async (retries) => {
  const id = await a.open();
  let attempts = 0;
  const unlucky = async () => {
    attempts++;
    (await b.load(id)).deposit(100);
    await a.commands.detached(() => a.deposit(id, 1));
  };
  await expect(b.run(unlucky, { retries })).rejects.toMatchObject({ code: 'write-conflict' });
  expect([attempts, await a.balance(id)]).toEqual([retries + 1, retries + 1]);
});

it.each([NaN, -1, Infinity])('refuses %d as the bound on retries', async (retries) => {
  await expect(a.run(() => 1, { retries })).rejects.toMatchObject({ code: 'invalid-option' });
});

it('runs commands on one aggregate in turn inside a node, without retries', async () => {
  const id = await b.open();
  const balances = await Promise.all(Array.from({ length: 30 }, () => b.deposit(id, 1, { retries: 0 })));
  expect(new Set(balances).size).toBe(30);
});

it('loses nothing and refuses nothing on an aggregate that is hot on two nodes', async () => {
  const id = await a.open();
  const balances = await Promise.all(Array.from({ length: 100 }, (_, n) => [a, b][n % 2].deposit(id, 1)));
  expect(balances.sort((x, y) => x - y)).toEqual(Array.from({ length: 100 }, (_, n) => n + 1));
});

it.each([
  ['one node', a],
  ['two nodes', b],
])('completes commands that change two aggregates in opposite order on %s', async (_, other) => {
  const [x, y] = [await a.open(100), await a.open(100)];
  await Promise.all(
    Array.from({ length: 10 }).flatMap(() => [
      a.bus.execute(TransferMoney.of({ from: x, to: y, amount: 2 })),
      other.bus.execute(TransferMoney.of({ from: y, to: x, amount: 1 })),
    ]),
  );
  expect([await a.balance(x), await a.balance(y)]).toEqual([90, 110]);
});

it('appends to one plain stream from two nodes without retries', async () => {
  const append = (node: typeof a) =>
    node.run(() => node.events.append({ type: 'tally', id: 'tally' }, new MoneyDeposited('none', 1)), {
      retries: 0,
    });
  await Promise.all([a, b, a, b, a, b].map(append));
  expect((await a.history('tally')).map(({ version }) => version)).toEqual([1, 2, 3, 4, 5, 6]);
});

it('refuses commands past the limit at once, and takes them again afterwards', async () => {
  const { open, opened } = gate();
  const waiting = Array.from({ length: 60 }, () => b.commands.transaction(() => opened));
  await expect(b.run(() => 1)).rejects.toMatchObject({ code: 'overloaded' });
  open();
  await Promise.all(waiting);
  expect(await b.run(() => 1)).toBe(1);
});

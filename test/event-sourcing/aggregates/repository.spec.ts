import { afterEach, expect, it, jest } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import {
  Aggregate,
  DomainError,
  EventSourcedAggregate,
  EventStore,
} from '../../../src/event-sourcing/index.js';
import { Account, MoneyDeposited } from '../../support/bank.js';
import { Node, twoNodes } from '../commands/two-nodes.js';

@Aggregate('bank.Loan')
class Loan extends EventSourcedAggregate {}

const { a, b, url } = twoNodes();
afterEach(() => void jest.restoreAllMocks());

it.each([
  ['inside', (work: () => Promise<void>) => a.run(work)],
  ['outside', (work: () => Promise<void>) => work()],
])('loads, finds and tells what exists %s a command', async (_, within) => {
  const [id, absent] = [await b.open(5), randomUUID()];
  await within(async () => {
    expect(await a.load(id)).toMatchObject({ id, balance: 5 });
    expect((await a.aggregates.find(Account, id))?.version).toBe(2);
    expect(await a.aggregates.exists(Account, id)).toBe(true);
    await expect(a.load(absent)).rejects.toMatchObject({ code: 'not-found', ids: [absent] });
    expect(await a.aggregates.find(Account, absent)).toBeUndefined();
    expect(await a.aggregates.exists(Account, absent)).toBe(false);
    const wrongType = {
      code: 'wrong-aggregate-type',
      message: expect.stringMatching(/bank.Account.*bank.Loan/),
    };
    await expect(a.aggregates.load(Loan, id)).rejects.toMatchObject(wrongType);
    await expect(a.aggregates.exists(Loan, id)).rejects.toMatchObject(wrongType);
  });
});

it('creates once when two nodes load or create the same id', async () => {
  const id = randomUUID();
  await Promise.all(
    [a, b, a, b].map((node) =>
      node.run(async () => {
        const account = await node.aggregates.loadOrCreate(Account, id);
        if (account.version === 0) account.open(id);
        account.deposit(1);
      }),
    ),
  );
  const account = await a.load(id);
  expect([account.version, account.balance]).toEqual([5, 4]);
});

it('loads many in one query, in order, and names every missing id', async () => {
  const [x, y] = [await b.open(1), await b.open(2)];
  const load = jest.spyOn(a.host.get(EventStore), 'load');
  const balances = await a.run(async () =>
    (await a.aggregates.loadMany(Account, [y, x, y])).map((it) => it.balance),
  );
  expect(balances).toEqual([2, 1, 2]);
  expect(load).toHaveBeenCalledTimes(1);
  await expect(a.aggregates.loadMany(Account, ['no', x, 'nor'])).rejects.toThrow('"no", "nor"');
});

it('gives one instance for an id, and checks the version that was loaded first', async () => {
  const id = await b.open(1);
  const seen: number[] = [];
  await a.run(async () => {
    const [first, parallel] = await Promise.all([a.load(id), a.load(id)]);
    if (seen.length === 0) await b.commands.detached(() => b.deposit(id, 10));
    expect(parallel).toBe(first);
    expect(await a.load(id)).toBe(first);
    seen.push(first.balance);
    first.deposit(100);
  });
  expect(seen).toEqual([1, 11]);
  expect(await a.balance(id)).toBe(111);
});

it('refuses a second instance with one id, and an id that is in use', async () => {
  const id = await b.open();
  const twice = a.run(() => [1, 2].map(() => a.aggregates.create(Account, 'twice')));
  await expect(twice).rejects.toMatchObject({ code: 'duplicate-aggregate' });
  await expect(a.run(() => a.aggregates.create(Account, id).open('x'))).rejects.toMatchObject({
    code: 'already-exists',
  });
});

it.each([undefined, '', 7, 'x'.repeat(257), 'a\0'])('refuses the id %j', async (id) => {
  await expect(a.load(id as string)).rejects.toMatchObject({ code: 'invalid' });
});

it('refuses events that no unit of work would store', async () => {
  const id = await a.open();
  const kept = await a.run(() => a.load(id));
  for (const account of [kept, await a.load(id), new Account('new')])
    expect(() => account.deposit(1)).toThrow('MoneyDeposited would never be stored');
  expect(() => a.aggregates.create(Account, 'new')).toThrow('only inside a command');
  const bypass = a.events.append({ type: 'bank.Account', id }, new MoneyDeposited(id, 1));
  await expect(bypass).rejects.toMatchObject({ code: 'append-to-aggregate' });
});

it('refreshes, and then checks the new version', async () => {
  const id = await a.open(1);
  let attempts = 0;
  await a.run(async () => {
    attempts++;
    const account = await a.load(id);
    await b.commands.detached(() => b.deposit(id, 10));
    await a.aggregates.refresh(account);
    account.withdraw(11);
    await expect(a.aggregates.refresh(account)).rejects.toMatchObject({ code: 'uncommitted-events' });
  });
  expect([attempts, await a.balance(id)]).toEqual([1, 0]);
});

it('applies each event once when refreshes overlap', async () => {
  const account = await a.load(await a.open(1));
  await b.deposit(account.id, 10);
  await Promise.all([a.aggregates.refresh(account), a.aggregates.refresh(account)]);
  expect([account.balance, account.version]).toEqual([11, 3]);
});

it.each([new Error('too late'), new DomainError('late', 'too late')])(
  'never shows the state of a command that failed with %p',
  async (error) => {
    const id = await a.open(1);
    const failing = a.run(async () => {
      (await a.load(id)).deposit(100);
      throw error;
    });
    await expect(failing).rejects.toThrow('too late');
    expect(await a.deposit(id, 1)).toBe(2);
  },
);

it('needs no replay after a refusal or a command that changed nothing', async () => {
  const node = await new Node().start(url());
  try {
    const id = await node.open(1);
    const load = jest.spyOn(node.host.get(EventStore), 'load');
    await expect(node.run(async () => (await node.load(id)).withdraw(2))).rejects.toThrow('too low');
    await node.run(() => node.balance(id));
    expect(await node.deposit(id, 1)).toBe(2);
    expect(load).not.toHaveBeenCalled();
  } finally {
    await node.host.close();
  }
});

it('loads a stream that is longer than a page', async () => {
  const id = await a.open();
  await a.run(async () => {
    const account = await a.load(id);
    for (let n = 0; n < 5001; n++) account.deposit(1);
  });
  expect(await b.deposit(id, 1)).toBe(5002);
});

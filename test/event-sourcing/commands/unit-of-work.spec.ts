import { expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { withMetadata } from '../../../src/event-sourcing/index.js';
import { Account, MoneyDeposited, TransferMoney } from '../../support/bank.js';
import { gate, Note, twoNodes } from './two-nodes.js';

const { a, b: single, hasNote } = twoNodes({}, { typeorm: { poolSize: 1 } });

it('makes a nested command part of the outer one', async () => {
  const id = await a.open();
  const outer = a.run(async () => {
    expect([await a.deposit(id, 1), await a.deposit(id, 2)]).toEqual([1, 3]);
    throw new Error('outer');
  });
  await expect(outer).rejects.toThrow('outer');
  expect(await a.balance(id)).toBe(0);
  await expect(a.run(() => a.deposit(id, 1, { idempotencyKey: 'k' }))).rejects.toMatchObject({
    code: 'nested-options',
  });
});

it('goes on after a nested refusal that changed nothing, but not after half a change', async () => {
  const from = await a.open(5);
  const attempt = (to: string, amount: number) =>
    a.run(async () => (await a.commands.tryExecute(TransferMoney.of({ from, to, amount }))).ok);
  expect(await attempt('absent', 9)).toBe(false);
  await expect(attempt('absent', 5)).rejects.toMatchObject({ code: 'not-found' });
  expect(await a.balance(from)).toBe(5);
});

it.each(['ends', 'loads', 'appends'])(
  'fails a command that swallows an SQL error and then %s',
  async (next) => {
    const id = await single.open();
    const careless = a.run(async () => {
      const manager = await a.commands.entityManager();
      await manager.insert(Note, { id });
      await manager.insert(Note, { id }).catch(() => undefined);
      if (next === 'loads') await a.deposit(id, 1);
      if (next === 'appends') await a.events.append({ type: 'note', id: 'lost' }, new MoneyDeposited(id, 1));
    });
    await expect(careless).rejects.toMatchObject({ code: 'transaction-aborted' });
    expect([await hasNote(id), await a.balance(id)]).toEqual([false, 0]);
  },
);

it('commits after an SQL error that a savepoint took back', async () => {
  const id = await a.open();
  await a.run(async () => {
    const manager = await a.commands.entityManager();
    await manager.insert(Note, { id });
    await expect(manager.transaction((inner) => inner.insert(Note, { id }))).rejects.toThrow('duplicate');
    await a.deposit(id, 1);
  });
  expect([await hasNote(id), await a.balance(id)]).toEqual([true, 1]);
});

it('runs many commands on a pool of one: nested, joined, and with entities', async () => {
  const ids = await Promise.all(Array.from({ length: 6 }, () => a.open()));
  const note = async () => (await single.commands.entityManager()).insert(Note, { id: randomUUID() });
  const ways = [
    (id: string) =>
      single.run(() => Promise.all([single.load(id), note()]).then(() => single.deposit(id, 1))),
    (id: string) =>
      single.run(() => Promise.all([note(), single.load(id)]).then(() => single.deposit(id, 1))),
    (id: string) =>
      single.run(() => note().then(() => single.deposit(id, 1)), { idempotencyKey: randomUUID() }),
    (id: string) => single.dataSource.transaction((join) => single.deposit(id, 1, { join })),
    (id: string) => single.deposit(id, 1),
    (id: string) => a.deposit(id, 1),
  ];
  await Promise.all(ids.flatMap((id, n) => ways.map((_, m) => ways[(n + m) % ways.length](id))));
  expect(await Promise.all(ids.map((id) => a.balance(id)))).toEqual(Array(6).fill(6));
});

it('refuses all that work does after its command has ended', async () => {
  const id = await a.open();
  const { open, opened } = gate();
  let late: Promise<PromiseSettledResult<unknown>[]> | undefined;
  await a.run(async () => {
    const [account, manager] = [await a.load(id), await a.commands.entityManager()];
    const deeds = [
      () => account.deposit(1),
      () => a.load(id),
      () => a.aggregates.create(Account, 'late'),
      () => a.deposit(id, 1),
      () => a.events.append({ type: 'note', id: 'late' }, new MoneyDeposited(id, 1)),
      () => a.commands.entityManager(),
      () => manager.insert(Note, { id }),
    ];
    late = Promise.allSettled(deeds.map((deed) => opened.then<unknown>(deed)));
  });
  // Meanwhile the same instance serves another request.
  const outcomes = await withMetadata({ userId: 'next' }, () =>
    a.run(async () => {
      await a.load(id);
      open();
      return late;
    }),
  );
  expect(outcomes.map(({ reason }: any) => reason?.code)).toEqual(Array(7).fill('not-awaited'));
  expect([await a.balance(id), await hasNote(id), await a.history('late')]).toEqual([0, false, []]);
});

it('fails a command that leaves a nested one half done', async () => {
  const id = await a.open();
  const [changed, finish] = [gate(), gate()];
  let nested: Promise<unknown> | undefined;
  const outer = a.run(async () => {
    nested = a.run(() =>
      a
        .deposit(id, 1)
        .then(changed.open)
        .then(() => finish.opened),
    );
    await changed.opened;
  });
  await expect(outer).rejects.toMatchObject({ code: 'uncommitted-events' });
  finish.open();
  await expect(nested).rejects.toMatchObject({ code: 'not-awaited' });
  expect(await a.balance(id)).toBe(0);
});

it('lets detached work outlive its command, with the metadata that it started with', async () => {
  const id = await a.open();
  const { open, opened } = gate();
  let later: Promise<unknown> | undefined;
  await withMetadata({ userId: 'first' }, () =>
    a.run(() => void (later = a.commands.detached(() => opened.then(() => a.deposit(id, 1))))),
  );
  withMetadata({ userId: 'second' }, open);
  await later;
  expect((await a.history(id))[1].metadata.userId).toBe('first');
});

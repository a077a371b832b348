import { beforeAll, describe, expect, it } from '@jest/globals';
import type { EntityManager } from 'typeorm';
import { Balance, bank, DepositMoney, OpenAccount, TransferMoney } from '../../support/bank.js';
import { times, twoNodes } from '../store/nodes.js';

const nodes = twoNodes(bank);
const balanceOf = async (accountId: string) =>
  (await nodes.dataSource(1).manager.findOneByOrFail(Balance, { accountId })).total;

async function open(accountId: string, amount: number) {
  await nodes.commands(0).execute(OpenAccount.of({ accountId, name: accountId }));
  await nodes.commands(1).execute(DepositMoney.of({ accountId, amount }));
}

beforeAll(() => open('kept', 5));

describe.each<[string, (manager: EntityManager) => Promise<unknown>]>([
  ['save', (manager) => manager.save(Balance, { accountId: 'kept', total: 9 })],
  ['insert', (manager) => manager.insert(Balance, { accountId: 'new' })],
  ['delete', (manager) => manager.delete(Balance, { accountId: 'kept' })],
  ['clear', (manager) => manager.clear(Balance)],
  [
    'the query builder',
    (manager) => manager.createQueryBuilder().update(Balance).set({ total: 9 }).execute(),
  ],
  ['raw SQL', (manager) => manager.query('UPDATE bank.balances SET total = 9')],
])('a write to a read model by %s', (_, write) => {
  const refusal = /bank.balances is refused: it is a read model/;
  const deposit = DepositMoney.of({ accountId: 'kept', amount: 1 });

  it('is refused outside a command', async () => {
    await expect(write(nodes.dataSource().manager)).rejects.toThrow(refusal);
  });

  it('is refused inside a command', async () => {
    const commands = nodes.commands();
    const work = async () => {
      await commands.execute(deposit);
      await write(await commands.entityManager());
    };
    await expect(commands.transaction(work)).rejects.toThrow(refusal);
    expect(await balanceOf('kept')).toBe(5);
  });

  it('is refused in a transaction in which the projection has just written', async () => {
    const work = async (join: EntityManager) => {
      await nodes.commands().execute(deposit, { join });
      await write(join);
    };
    await expect(nodes.dataSource().transaction(work)).rejects.toThrow(refusal);
    expect(await balanceOf('kept')).toBe(5);
  });
});

it('stays right while two nodes transfer money in all directions', async () => {
  const expected = times(6, () => 1000);
  for (const n of expected.keys()) await open(`t${n}`, 1000);
  await Promise.all(
    times(200, (n) => {
      const [from, to, amount] = [n % 6, (n + 1 + (n % 5)) % 6, 1 + (n % 3)];
      expected[from] -= amount;
      expected[to] += amount;
      return nodes.commands(n % 7).execute(TransferMoney.of({ from: `t${from}`, to: `t${to}`, amount }));
    }),
  );
  expect(await Promise.all(times(6, (n) => balanceOf(`t${n}`)))).toEqual(expected);
});

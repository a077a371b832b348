import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { DomainError } from '../../../src/event-sourcing/index.js';
import { Account, MoneyDeposited, TransferMoney } from '../../support/bank.js';
import { Note, twoNodes, type Node } from '../commands/two-nodes.js';

const { a, b, sql } = twoNodes();

it('rechecks a refusal and a no-op that were decided from a stale cache', async () => {
  const [x, y] = [await a.open(), await a.open()];
  await Promise.all([b.deposit(x, 5), b.deposit(y, 7)]);
  await a.run(async () => (await a.load(x)).withdraw(5), { retries: 0 });
  expect(await a.run(async () => (await a.load(y)).balance, { retries: 0 })).toBe(7);
});

it('rechecks a refusal that rests on two aggregates read at different moments', async () => {
  const [from, to] = [await b.open(), await b.open(5)];
  let attempts = 0;
  const total = await a.run(async () => {
    const first = await a.load(from);
    const move = TransferMoney.of({ from: to, to: from, amount: 5 });
    if (attempts++ === 0) await b.commands.detached(() => b.bus.execute(move));
    const sum = first.balance + (await a.load(to)).balance;
    if (sum < 5) throw new DomainError('too-poor', 'The accounts hold too little.');
    return sum;
  });
  expect(total).toBe(5);
});

it('rechecks that an aggregate does not exist', async () => {
  const id = randomUUID();
  const answers: boolean[] = [];
  await a.run(async () => {
    if (answers.push(await a.aggregates.exists(Account, id)) > 1) return;
    await b.commands.detached(() => b.run(() => b.aggregates.create(Account, id).open(id)));
  });
  expect(answers).toEqual([false, true]);
});

const index = fc.nat(2);
const step = fc.record({
  node: fc.nat(1),
  read: index,
  write: index,
  amount: fc.integer({ min: 1, max: 6 }),
  withNote: fc.boolean(),
  fails: fc.constantFrom(false, false, false, true),
});

it('commits all or nothing, and only on current state, whatever two nodes do at once', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.array(step, { maxLength: 6 }), { maxLength: 4 }),
    async (waves) => {
      const ids = [await a.open(), await b.open(), await a.open()];
      const run = randomUUID();
      const committed: { key: string; read: string; seen: number; withNote: boolean }[] = [];
      let count = 0;
      const send = async (node: Node, { read, write, amount, withNote, fails }: (typeof waves)[0][0]) => {
        const key = `${run}-${count++}`;
        const outcome = node.run(async () => {
          if (withNote) await (await node.commands.entityManager()).insert(Note, { id: key });
          const { balance: seen } = await node.load(ids[read]);
          (await node.load(ids[write])).deposit(amount);
          await node.events.append({ type: 'witness', id: key }, new MoneyDeposited(ids[write], 0));
          if (fails) throw new Error('planned');
          return seen;
        });
        if (fails) await expect(outcome).rejects.toThrow('planned');
        else committed.push({ key, read: ids[read], seen: await outcome, withNote });
      };
      const [before] = await sql('SELECT count(*)::int FROM annals.commands');
      for (const wave of waves) await Promise.all(wave.map((it) => send([a, b][it.node], it)));

      const log = await sql(
        `SELECT stream_id, command_id, coalesce((data ->> 'amount')::int, 0) AS amount FROM annals.events
       WHERE data ->> 'accountId' = ANY ($1) ORDER BY position`,
        ids,
      );
      const sum = (events: any[], id: string) =>
        events.filter((event) => event.stream_id === id).reduce((total, { amount }) => total + amount, 0);
      for (const { key, read, seen } of committed) {
        const { command_id } = log.find((event) => event.stream_id === key);
        expect(seen).toBe(
          sum(
            log.slice(
              0,
              log.findIndex((event) => event.command_id === command_id),
            ),
            read,
          ),
        );
      }
      const [stored] = await sql(
        `SELECT (SELECT count(*)::int FROM annals.commands) AS commands,
              ARRAY(SELECT id FROM note WHERE id LIKE $1) AS notes,
              (SELECT json_object_agg("accountId", total) FROM bank.balances) AS balances`,
        `${run}%`,
      );
      expect(log).toHaveLength(ids.length + 2 * committed.length);
      expect(stored.commands - before.count).toBe(committed.length);
      expect(stored.notes.sort()).toEqual(committed.flatMap((it) => (it.withNote ? it.key : [])).sort());
      for (const id of ids) expect(stored.balances[id]).toBe(sum(log, id));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

it('answers as a plain model does when nodes take turns, so that their caches are often stale', async () => {
  const turn = fc.record({ node: fc.nat(1), account: fc.nat(1), change: fc.integer({ min: -3, max: 3 }) });
  const property = fc.asyncProperty(fc.array(turn, { minLength: 5, maxLength: 12 }), async (turns) => {
    const ids = [await a.open(), await b.open()];
    const model = [0, 0];
    for (const { node, account, change } of turns) {
      const on = [a, b][node];
      const outcome = on.run(async () => {
        const loaded = await on.load(ids[account]);
        if (change > 0) loaded.deposit(change);
        if (change < 0) loaded.withdraw(-change);
        return loaded.balance;
      });
      if (model[account] + change < 0)
        await expect(outcome).rejects.toMatchObject({ code: 'insufficient-funds' });
      else expect(await outcome).toBe((model[account] += change));
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 15 });
});

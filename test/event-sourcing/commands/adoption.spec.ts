import { expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { DomainEvent } from '../../../src/event-sourcing/index.js';
import { TransferMoney } from '../../support/bank.js';
import { Note, twoNodes } from './two-nodes.js';

@DomainEvent('notes.NoteWritten')
class NoteWritten {}

const published: string[] = [];
const publishers = [
  { name: 'test', publish: ({ streamId }: { streamId: string }) => published.push(streamId) },
];
const { a, b, hasNote } = twoNodes({ options: { publishers } }, {});
const timesPublished = (id: string) => published.filter((other) => other === id).length;

it.each([true, false])(
  'stores an entity and an event together, without an aggregate (fails: %s)',
  async (fails) => {
    const id = randomUUID();
    const [{ status }] = await Promise.allSettled([
      a.run(async () => {
        await (await a.commands.entityManager()).save(Note, { id });
        await a.events.append({ type: 'note', id }, new NoteWritten());
        if (fails) throw new Error('planned');
      }),
    ]);
    const stored = [status, await hasNote(id), (await b.history(id)).length];
    expect(stored).toEqual(fails ? ['rejected', false, 0] : ['fulfilled', true, 1]);
  },
);

it('joins the transaction of its caller, and publishes when that commits', async () => {
  const id = await b.open();
  await a.dataSource.transaction(async (join) => {
    await join.insert(Note, { id });
    expect([await a.deposit(id, 1, { join }), await a.deposit(id, 2, { join })]).toEqual([1, 3]);
    expect([await b.balance(id), timesPublished(id)]).toEqual([0, 0]);
  });
  expect([await b.balance(id), await hasNote(id), timesPublished(id)]).toEqual([3, true, 2]);
});

it('leaves nothing stored, cached or published when the caller rolls back', async () => {
  const id = await b.open();
  const rolledBack = a.dataSource.transaction(async (join) => {
    await a.deposit(id, 100, { join, idempotencyKey: id });
    throw new Error('planned');
  });
  await expect(rolledBack).rejects.toThrow('planned');
  expect(timesPublished(id)).toBe(0);
  expect(await a.deposit(id, 1, { idempotencyKey: id })).toBe(1);
});

it("keeps the caller's transaction usable after a conflict and after a refusal", async () => {
  const id = await a.open();
  await b.deposit(id, 1);
  await a.dataSource.transaction(async (join) => {
    await join.insert(Note, { id });
    expect(await a.deposit(id, 1, { join })).toBe(2);
    const transfer = TransferMoney.of({ from: id, to: 'absent', amount: 1 });
    expect((await a.commands.tryExecute(transfer, { join })).ok).toBe(false);
  });
  expect([await b.balance(id), await hasNote(id)]).toEqual([2, true]);
});

it('fails the commit of a caller that swallowed an SQL error', async () => {
  const id = await b.open();
  const careless = a.dataSource.transaction(async (join) => {
    await a.deposit(id, 1, { join });
    await join.query('SELECT 1 / 0').catch(() => undefined);
  });
  await expect(careless).rejects.toThrow('aborted');
  expect([await b.balance(id), timesPublished(id)]).toEqual([0, 0]);
});

it('refuses a manager without a transaction, or with one that cannot see conflicts', async () => {
  await expect(a.run(() => 1, { join: a.dataSource.manager })).rejects.toMatchObject({
    code: 'no-transaction',
  });
  const strict = a.dataSource.transaction('REPEATABLE READ', (join) => a.run(() => 1, { join }));
  await expect(strict).rejects.toMatchObject({ code: 'wrong-isolation' });
});

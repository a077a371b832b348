import { expect, it } from '@jest/globals';
import { CommandHandler } from '@nestjs/cqrs';
import { IsString } from 'class-validator';
import { randomUUID } from 'node:crypto';
import { DomainCommand, Secret } from '../../../src/event-sourcing/index.js';
import { Answers } from '../../../src/event-sourcing/unit-of-work/answers.js';
import { Account, DepositMoney, TransferMoney } from '../../support/bank.js';
import { Note, twoNodes } from './two-nodes.js';

class SetPin extends DomainCommand {
  @Secret() @IsString() readonly pin!: string;
}

@CommandHandler(SetPin)
class SetPinHandler {
  async execute() {}
}

let aheadMs = 0;
const clock = { now: () => new Date(Date.now() + aheadMs) };
const { a, b } = twoNodes({ providers: [SetPinHandler], options: { clock } });
const fresh = () => ({ idempotencyKey: randomUUID() });
const reused = { code: 'idempotency-key-reused' };

it('carries out a command once, however many nodes get it at the same time', async () => {
  const [id, key] = [await a.open(), fresh()];
  expect(await Promise.all([a, b, a, b].map((node) => node.deposit(id, 5, key)))).toEqual([5, 5, 5, 5]);
  await a.deposit(id, 1);
  expect([await b.deposit(id, 5, key), await a.balance(id)]).toEqual([5, 6]);
});

it('answers a repeat whose expected version the first request has used up', async () => {
  const id = await a.open();
  const options = { ...fresh(), expectedVersions: { [id]: 1 } };
  expect(await Promise.all([a, b, a].map((node) => node.deposit(id, 5, options)))).toEqual([5, 5, 5]);
});

it('answers repeats that create an aggregate and write an entity, with the exact first result', async () => {
  const [id, key] = [randomUUID(), fresh()];
  const results = await Promise.all(
    [a, b, a, b].map((node, n) =>
      node.commands.transaction(async () => {
        await (await node.commands.entityManager()).insert(Note, { id: randomUUID() });
        node.aggregates.create(Account, id).open(id);
        return { at: new Date(n), big: BigInt(n) };
      }, key),
    ),
  );
  expect(results).toEqual(Array(4).fill(results[0]));
  expect(results[0].at.getTime()).toBe(Number(results[0].big));
});

it('says that an id is in use when that is not the echo of a repeat', async () => {
  const id = await a.open();
  const create = async () => {
    await a.commands.entityManager();
    a.aggregates.create(Account, id).open('other');
  };
  await expect(a.run(create, fresh())).rejects.toMatchObject({ code: 'already-exists' });
});

it('refuses the key for other fields, in one command or in several', async () => {
  const [accountId, key, batchKey] = [await a.open(), fresh(), fresh()];
  await a.deposit(accountId, 5, { ...key, request: undefined });
  await expect(b.deposit(accountId, 6, { ...key, request: undefined })).rejects.toMatchObject(reused);
  const batch = (amount: number) => a.commands.executeAll([DepositMoney.of({ accountId, amount })], batchKey);
  expect([await batch(1), await batch(1)]).toEqual([[6], [6]]);
  await expect(batch(2)).rejects.toMatchObject(reused);
});

it('refuses the key for another secret', async () => {
  const key = fresh();
  await a.commands.execute(SetPin.of({ pin: '1111' }), key);
  await b.commands.execute(SetPin.of({ pin: '1111' }), key);
  await expect(b.commands.execute(SetPin.of({ pin: '2222' }), key)).rejects.toMatchObject(reused);
  expect((await a.log.read({ name: 'SetPin' })).items).toHaveLength(1);
});

it('does not use up the key on a refusal', async () => {
  const [from, to, key] = [await a.open(), await a.open(), fresh()];
  const transfer = () => a.commands.execute(TransferMoney.of({ from, to, amount: 1 }), key);
  await expect(transfer()).rejects.toMatchObject({ code: 'insufficient-funds' });
  await a.deposit(from, 1);
  await transfer();
  expect(await a.balance(to)).toBe(1);
});

it('remembers a key for a week', async () => {
  const [id, key] = [await a.open(), fresh()];
  const after = async (days: number) => {
    aheadMs = days * 24 * 3600_000;
    await a.host.get(Answers).forgetExpired();
    return a.deposit(id, 1, key);
  };
  expect([await after(0), await after(6), await after(8)]).toEqual([1, 1, 2]);
});

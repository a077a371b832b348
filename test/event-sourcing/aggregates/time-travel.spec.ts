import { afterEach, expect, it, jest } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { EventStore, TimeTravel } from '../../../src/event-sourcing/index.js';
import { Account, MoneyDeposited } from '../../support/bank.js';
import { twoNodes } from '../commands/two-nodes.js';
import { Booked, Ledger, Signed, write } from '../snapshots/ledger.js';

let now = Date.UTC(2030, 0, 1);
const { a } = twoNodes({ options: { clock: { now: () => new Date((now += 1000)) } } });
const past = () => a.host.get(TimeTravel);

afterEach(() => void jest.restoreAllMocks());

async function statesOf(id: string, range?: object) {
  const states: any[] = [];
  for await (const state of past().states(id, range)) states.push(state);
  return states;
}

it('loads as of a version or a time, which includes the events of that very time', async () => {
  const id = await a.open(5);
  await a.deposit(id, 7);
  const times = (await a.history(id)).map(({ recordedAt }) => recordedAt.getTime());
  const at = (time: number) => past().load(Account, id, { time: new Date(time) });
  expect(await past().load(Account, id, { version: 2 })).toMatchObject({ balance: 5, version: 2 });
  expect(await at(times[2] - 1)).toMatchObject({ balance: 5, version: 2 });
  expect(await at(times[2])).toMatchObject({ balance: 12, version: 3 });
  await expect(at(times[0] - 1)).rejects.toMatchObject({ code: 'not-found' });
  await expect(past().load(Account, id, { version: 2 ** 40 })).rejects.toMatchObject({
    code: 'version-not-found',
  });
  await expect(past().load(Ledger, id, { version: 1 })).rejects.toMatchObject({
    code: 'wrong-aggregate-type',
  });
});

it('is read-only inside a command, and apart from the instance that the command changes', async () => {
  const id = await a.open(5);
  await a.run(async () => {
    const before = await past().load(Account, id, { version: 1 });
    const present = await a.load(id);
    present.deposit(1);
    expect(await past().load(Account, id, { version: 2 })).toMatchObject({ balance: 5 });
    expect(() => before.deposit(1)).toThrow(expect.objectContaining({ code: 'read-only' }));
    await expect(a.aggregates.refresh(before)).rejects.toMatchObject({ code: 'read-only' });
    expect([before.balance, present.balance]).toEqual([0, 6]);
  });
  expect(await a.balance(id)).toBe(6);
});

it('reads a long stream page by page, and no further than it must', async () => {
  const id = await a.open();
  await a.run(async () => {
    const account = await a.load(id);
    for (let count = 0; count < 3500; count++) account.deposit(1);
  });
  const load = jest.spyOn(a.host.get(EventStore), 'load');
  expect((await past().load(Account, id, { version: 2001 })).balance).toBe(2000);
  expect(load.mock.calls.map(([, limit]) => limit)).toEqual([1000, 1000, 1]);
  const states = await statesOf(id, { fromVersion: 1000, toVersion: 1002 });
  expect(states.map(({ version, state }) => [version, state.balance])).toEqual([
    [1000, 999],
    [1001, 1000],
    [1002, 1001],
  ]);
});

it('steps through the states of a stream by its id, without secrets or what is made of them', async () => {
  const id = await write(a, [
    new Booked('a', 1),
    new Signed(randomUUID(), 'Ada', 'pin-1234'),
    new Booked('b', 2),
  ]);
  const states = await statesOf(id);
  expect(states.map(({ state }) => [state.total, state.lines.length, state.signatures])).toEqual([
    [1, 1, []],
    [1, 1, ['Ada/[filtered]']],
    [3, 2, ['Ada/[filtered]']],
  ]);
  expect(JSON.stringify([states, await statesOf(id, { fromVersion: 3 })])).not.toContain('pin-1234');
});

it('has no states for a stream that is absent or belongs to no aggregate', async () => {
  const id = randomUUID();
  await expect(statesOf(id)).rejects.toMatchObject({ code: 'not-found' });
  await a.events.append({ type: 'witness', id }, new MoneyDeposited(id, 1));
  await expect(statesOf(id)).rejects.toMatchObject({ code: 'no-aggregate' });
});

it.each<any>([
  {},
  null,
  new Date(),
  { version: 0 },
  { version: '1' },
  { version: undefined },
  { time: new Date(NaN) },
  { time: '2030-01-01' },
  { time: new Date(), version: 1 },
])('refuses the moment %p', async (asOf) => {
  await expect(past().load(Account, 'any', asOf)).rejects.toMatchObject({ code: 'invalid' });
});

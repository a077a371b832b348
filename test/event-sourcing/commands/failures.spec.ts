import { describe, expect, it, jest } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { DomainError, EventStore } from '../../../src/event-sourcing/index.js';
import { Account } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { gate, Note, twoNodes, type Node } from './two-nodes.js';

/** The read model's column cannot hold it, so the command fails only when it is written. */
const TOO_MUCH = 2 ** 31;

const { a, b, sql, hasNote } = twoNodes();

const codeOf = (running: Promise<unknown>) => running.catch(({ code }) => code);
const insertNote = async (node: Node, id: string) =>
  void (await (await node.commands.entityManager()).insert(Note, { id }));
const untilOneWaits = () =>
  eventually(async () =>
    expect(
      await sql(
        `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
      ),
    ).toHaveLength(1),
  );

describe('a command that went on from a write which then failed', () => {
  const deposit = (id: string, amount: number) => a.run(async () => (await a.load(id)).deposit(amount));

  /** Teaches the node that these handlers decide at once. */
  async function chainingAccount() {
    const id = await a.open();
    await Promise.all([deposit(id, 1), deposit(id, 1)]);
    return id;
  }

  it('is not told that a key is taken which it would not have claimed', async () => {
    const [id, taken] = [await chainingAccount(), await a.open()];
    const seen: number[] = [];
    const rename = async () => {
      const account = await a.load(id);
      seen.push(account.balance);
      account.open(account.balance > TOO_MUCH ? taken : randomUUID());
    };
    const answers = await Promise.all([deposit(id, TOO_MUCH), a.run(rename)].map(codeOf));
    // The rename adds the account's row a second time.
    expect(answers).toEqual(['database-error', 'database-error']);
    expect(seen).toEqual([TOO_MUCH + 2, 2]);
  });

  it('is not told that an id is in use which it would not have chosen', async () => {
    const id = await chainingAccount();
    const openNext = (node: Node) => async () => {
      const next = `${id}/${(await node.load(id)).balance}`;
      node.aggregates.create(Account, next).open(next);
      return next;
    };
    await b.deposit(id, 1);
    await b.run(openNext(b));
    const answers = await Promise.all([deposit(id, 1), a.run(openNext(a))].map(codeOf));
    expect(answers).toEqual([undefined, `${id}/4`]);
  });
});

describe('a failure after the handler has ended', () => {
  it('does not come from a stale cache', async () => {
    const id = await a.open();
    await b.deposit(id, 4);
    const share = async () => 1 / (await a.load(id)).balance;
    const unstorable = async () => (Number.isFinite(await share()) ? share() : () => 'nothing');
    expect(await a.run(unstorable, { idempotencyKey: id })).toBe(0.25);
  });

  it('does not have the command run again once its write may be stored', async () => {
    const id = await a.open();
    const store = a.host.get(EventStore);
    const write = store.write.bind(store);
    jest.spyOn(store, 'write').mockImplementationOnce(async (whole) => {
      await write(whole);
      throw new Error('The answer was lost.');
    });
    await expect(a.deposit(id, 1)).rejects.toThrow('The answer was lost.');
    expect(await a.balance(id)).toBe(1);
  });
});

describe("the failure of a handler's own SQL", () => {
  const numbered = (node: Node, id: string, pause?: () => unknown) => async () => {
    const account = await node.load(id);
    account.deposit(1);
    await insertNote(node, `${id}/${account.balance}`);
    await pause?.();
    return account.balance;
  };

  /** Runs the second while the first has yet to commit its row. */
  async function race(first: (pause: () => unknown) => Promise<unknown>, second: () => Promise<unknown>) {
    const [inserted, finish] = [gate(), gate()];
    const winning = first(() => (inserted.open(), finish.opened));
    await inserted.opened;
    const losing = codeOf(second());
    await untilOneWaits();
    finish.open();
    return Promise.all([winning, losing]);
  }

  it('does not come from a stale cache', async () => {
    const id = await a.open();
    await b.run(numbered(b, id));
    expect(await a.run(numbered(a, id))).toBe(2);
  });

  it('does not come from a command that got ahead after the load', async () => {
    const id = await a.open();
    const answers = await race(
      (pause) => a.run(numbered(a, id, pause)),
      () => b.run(numbered(b, id)),
    );
    expect(answers).toEqual([1, 2]);
  });

  it('is not the answer to a repeat that collides with the first request', async () => {
    const id = randomUUID();
    const send = (node: Node, pause?: () => unknown) =>
      node.commands.transaction(
        async () => {
          await insertNote(node, id);
          await pause?.();
          return randomUUID();
        },
        { idempotencyKey: id },
      );
    const [first, repeat] = await race(
      (pause) => send(a, pause),
      () => send(b),
    );
    expect(repeat).toBe(first);
  });

  it("does not come from a stale cache in a caller's transaction, which goes on", async () => {
    const id = await a.open();
    await b.run(numbered(b, id));
    await a.dataSource.transaction(async (join) => {
      await join.insert(Note, { id: `${id}/3` });
      expect(await a.run(numbered(a, id), { join })).toBe(2);
      expect(await codeOf(a.run(numbered(a, id), { join }))).toBe('23505');
    });
    expect([await a.balance(id), await hasNote(`${id}/3`)]).toEqual([2, true]);
  });

  it("can be turned into a refusal in a caller's transaction", async () => {
    const id = await a.open();
    await a.run(() => insertNote(a, `${id}/1`));
    const refuse = () => numbered(a, id)().catch(() => Promise.reject(new DomainError('refused', 'No.')));
    expect(await a.dataSource.transaction((join) => codeOf(a.run(refuse, { join })))).toBe('refused');
  });

  it('stands when nothing was stale', async () => {
    const id = await a.open();
    await a.run(() => insertNote(a, `${id}/1`));
    expect(await codeOf(a.run(numbered(a, id), { idempotencyKey: id }))).toBe('23505');
    expect([await a.balance(id), await hasNote(`${id}/2`)]).toEqual([0, false]);
  });
});

it('lets a refusal stand that was decided under locks, however busy its streams are', async () => {
  const ids = [await a.open(), await a.open()];
  const deposits: Promise<unknown>[] = [];
  const refuse = async () => {
    await a.aggregates.loadMany(Account, ids);
    const locked = deposits.length >= 2;
    deposits.push(a.commands.detached(() => b.deposit(ids[0], 1)));
    await (locked ? untilOneWaits() : deposits.at(-1));
    throw new DomainError('refused', 'No.');
  };
  // Looking for a first answer gives the waiting deposit time to get in.
  expect(await codeOf(a.run(refuse, { idempotencyKey: ids[0] }))).toBe('refused');
  await Promise.all(deposits);
  expect(deposits).toHaveLength(3);
});

import { describe, expect, it } from '@jest/globals';
import { EventStore } from '../../../src/event-sourcing/index.js';
import { bank, DepositMoney, OpenAccount } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { times, twoNodes } from '../store/nodes.js';
import { Noted, writeOf } from '../store/notes.js';

describe('a connection that dies', () => {
  const nodes = twoNodes({ typeorm: { poolSize: 3 } });
  const pool = (node = 0) => (nodes.dataSource(node).driver as any).master;
  const kill = (condition: string) =>
    nodes.sql(`SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity
               WHERE datname = current_database() AND backend_type = 'client backend'
                 AND pid <> pg_backend_pid() AND ${condition}`);

  async function expectRecovery(streamId: string, node = 0) {
    await Promise.all(times(6, (n) => nodes.log(node).append({ type: 'note', id: streamId }, new Noted(n))));
    expect(await nodes.all({ streamId })).toHaveLength(6);
    expect(pool(node).idleCount).toBe(pool(node).totalCount);
  }

  it('is dropped while idle', async () => {
    await nodes.append('warm', new Noted(0));
    await kill('true');
    await eventually(() => expect(pool(0).totalCount + pool(1).totalCount).toBe(0));
    await expectRecovery('idle');
  });

  it('fails the unit of work that holds it, and stores nothing', async () => {
    const work = nodes.commands().transaction(async () => {
      await nodes.append('held', new Noted('lost'));
      await nodes.commands().entityManager();
      await kill(`state = 'idle in transaction'`);
    });
    await expect(work).rejects.toMatchObject({ code: 'database-unavailable' });
    await expectRecovery('held');
  });

  it('fails the write that is under way on it', async () => {
    const held = await nodes.hold(() => nodes.append('waiting', new Noted('undone')));
    const write = nodes
      .host(1)
      .get(EventStore)
      .write(writeOf('waiting', ['lost']));
    const outcome = write.catch((error) => error);
    await eventually(async () => expect(await kill(`wait_event = 'advisory'`)).toHaveLength(1));
    await held.rollBack();
    expect(await outcome).toMatchObject({ code: 'database-unavailable' });
    await expectRecovery('waiting', 1);
  });

  it('does not end the process before its borrower listens', async () => {
    await kill('true');
    await eventually(() => expect(pool().totalCount).toBe(0));
    const client = await pool().connect();
    try {
      expect(() => client.emit('error', new Error('terminated'))).not.toThrow();
    } finally {
      client.release(true);
    }
  });
});

describe.each([
  ['without prepared statements', { options: { preparedStatements: false } }],
  ["in pg's pipeline mode", { typeorm: { extra: { pipeline: true } } }],
  ['with a query timeout', { typeorm: { extra: { query_timeout: 60_000 } } }],
  [
    'with other session defaults',
    {
      typeorm: {
        extra: { options: '-c default_transaction_isolation=serializable -c timezone=Asia/Kathmandu' },
      },
    },
  ],
])('%s', (_, settings) => {
  const nodes = twoNodes({ ...bank, ...settings });

  it('writes, settles conflicts and reads', async () => {
    await nodes.commands().execute(OpenAccount.of({ accountId: 'a', name: 'a' }));
    await expect(
      nodes.commands().execute(OpenAccount.of({ accountId: 'b', name: 'a' })),
    ).rejects.toMatchObject({
      code: 'key-taken',
    });
    await Promise.all(
      times(10, (n) => nodes.commands(n).execute(DepositMoney.of({ accountId: 'a', amount: 1 }))),
    );
    expect(await nodes.all()).toHaveLength(11);
    expect(await nodes.sql('SELECT total FROM bank.balances')).toEqual([{ total: 10 }]);
  });
});

describe('a pool of one connection', () => {
  const nodes = twoNodes({ typeorm: { poolSize: 1 } });

  it('serves a read while the transaction of its unit of work is still opening', async () => {
    const commands = nodes.commands();
    const [, page] = await commands.transaction(() =>
      Promise.all([commands.entityManager(), nodes.log().read()]),
    );
    expect(page.items).toEqual([]);
  });

  it('fails no write when the server forgets its prepared statements', async () => {
    await nodes.append('a', new Noted(1));
    await nodes.dataSource().query('DEALLOCATE ALL');
    await nodes.append('a', new Noted(2));
    expect(await nodes.all()).toHaveLength(2);
  });
});

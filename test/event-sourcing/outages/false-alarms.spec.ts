import { expect, it, jest } from '@jest/globals';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { DatabaseWatch } from '../../../src/event-sourcing/outages/database-watch.js';
import { eventually } from '../../support/eventually.js';
import { hostsPerTest, open } from '../database/hosts.js';

const { start } = hostsPerTest();

it('leaves a slow query alone while other connections answer, although no new one can be made', async () => {
  let refused = 0;
  let refusing = false;
  class Client extends pg.Client {
    override connect(...callback: any[]): any {
      if (!refusing) return super.connect(callback[0]);
      refused++;
      return Promise.reject(Object.assign(new Error('no such host'), { code: 'EAI_AGAIN' }));
    }
  }
  const typeorm = { poolSize: 2, extra: { Client } };
  const { host } = await start({ providers: [], typeorm, options: { databaseTimeoutMs: 2000 } });
  const sql = (text: string) => host.get(DataSource).query(text);
  await Promise.all([sql('SELECT pg_sleep(0.1)'), sql('SELECT pg_sleep(0.1)')]);

  refusing = true;
  const slow = sql('SELECT 1 AS done FROM pg_sleep(2)');
  const outcome = { settled: false };
  slow.catch(() => undefined).finally(() => (outcome.settled = true));
  while (!outcome.settled) await sql('SELECT pg_sleep(0.01)');
  expect(await slow).toEqual([{ done: 1 }]);
  expect(refused).toBeGreaterThan(0);
});

it('stands down when the private parts of the pool have changed', async () => {
  const { host } = await start({ options: { databaseTimeoutMs: 1000 } });
  const warn = jest.spyOn((host.get(DatabaseWatch) as any).logger, 'warn');
  const { driver } = host.get(DataSource) as any;
  const pool = driver.master;
  driver.master = { connect: pool.connect.bind(pool), Client: pool.Client, options: pool.options };
  try {
    await eventually(() => expect(warn).toHaveBeenCalledWith(expect.stringContaining('go unnoticed')));
    await open(host, 'a');
  } finally {
    driver.master = pool;
  }
});

it('takes no idle transaction for a lost one when the private parts of a client have changed', async () => {
  const { host } = await start({ options: { databaseTimeoutMs: 1000 } });
  const runner = host.get(DataSource).createQueryRunner();
  await runner.startTransaction();
  const client = await runner.connect();
  client.readyForQuery = undefined;
  await host.get(DataSource).query('SELECT pg_sleep(1)');
  client.readyForQuery = true;
  expect(await runner.query('SELECT 1 AS alive').finally(() => runner.rollbackTransaction())).toEqual([
    { alive: 1 },
  ]);
  await runner.release();
});

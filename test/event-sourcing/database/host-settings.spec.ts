import { describe, expect, it } from '@jest/globals';
import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource } from 'typeorm';
import { inConsistentView } from '../../../src/event-sourcing/database/consistent-view.js';
import { Database } from '../../../src/event-sourcing/database/database.js';
import { LockSpace } from '../../../src/event-sourcing/database/locks.js';
import {
  annalsMigrations,
  Commands,
  EventLog,
  EventStore,
  Projections,
} from '../../../src/event-sourcing/index.js';
import { isPassing } from '../../../src/event-sourcing/outages/passing-error.js';
import { ControlConnection } from '../../../src/event-sourcing/subscriptions/control-connection.js';
import { createDatabase } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { greeted, hostsPerTest, open } from './hosts.js';

const hosts = hostsPerTest();
const { sql, start } = hosts;
const withSettings = (...settings: string[]) => ({
  typeorm: { extra: { options: settings.map((setting) => `-c ${setting}`).join(' ') } },
});
const someoneWaits = () =>
  eventually(async () =>
    expect(
      await sql(
        `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
      ),
    ).not.toEqual([]),
  );

describe("under a host's time limits", () => {
  it('waits for a node that is migrating, and keeps the limits for its own migrations', async () => {
    class Own1800000000000 {
      up = (runner: any) =>
        runner.query(`CREATE TABLE seen AS SELECT current_setting('lock_timeout') AS value`);
    }
    const migrating = await hosts.connect();
    await migrating.query(`BEGIN; SELECT pg_advisory_xact_lock(${LockSpace.setUp}, 0)`);
    const typeorm = { extra: { lock_timeout: 300 }, migrations: [...annalsMigrations, Own1800000000000] };
    const done = someoneWaits().then(() => migrating.query('SELECT pg_sleep(0.6); COMMIT'));
    await Promise.all([start({ typeorm }), done]);
    expect(await sql('SELECT value FROM seen')).toEqual([{ value: '300ms' }]);
  });

  it('reports a write that statement_timeout cancels as unavailable', async () => {
    const { host } = await start(withSettings('statement_timeout=1500'));
    const blocker = await hosts.connect();
    await blocker.query('BEGIN; LOCK annals.commands');
    await expect(open(host, 'a')).rejects.toMatchObject({ code: 'database-unavailable', sqlState: '57014' });
  });

  it('forgets a backlog of answers that is too large for one statement', async () => {
    const { host } = await start();
    await sql(`
      INSERT INTO annals.answers SELECT n, now() - interval '1 day', '', '{}', '{}' FROM generate_series(1, 12000) AS n;
      CREATE FUNCTION time_out() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        IF (SELECT count(*) FROM gone) > 10000 THEN RAISE query_canceled; END IF; RETURN NULL; END $$;
      CREATE TRIGGER time_out AFTER DELETE ON annals.answers REFERENCING OLD TABLE AS gone EXECUTE FUNCTION time_out()`);
    await host.get(EventStore).forgetAnswers(new Date());
    expect(await sql('SELECT FROM annals.answers LIMIT 1')).toEqual([]);
  });

  it("lays a handler's slow query at its door, but not a wait for the pool", async () => {
    const { host } = await start({ typeorm: { poolSize: 1, connectTimeoutMS: 1500 } });
    const dataSource = host.get(DataSource);
    await dataSource.transaction(async (manager) => {
      expect(isPassing(await dataSource.query('SELECT 1').catch((error) => error))).toBe(true);
      const slow = manager.query('SET LOCAL statement_timeout = 1; SELECT pg_sleep(1)');
      expect(isPassing(await slow.catch((error) => error))).toBe(false);
    });
  });

  it('outlasts transaction_timeout over the whole history, and reports it elsewhere as unavailable', async () => {
    const { host } = await start();
    const [{ known }] = await sql(`SELECT current_setting('transaction_timeout', true) IS NOT NULL AS known`);
    const limit = known ? 'transaction_timeout' : 'idle_in_transaction_session_timeout';
    const { typeorm } = withSettings(`${limit}=500`);
    const limited = await new DataSource({ ...host.get(DataSource).options, ...typeorm } as any).initialize();
    try {
      const database = new Database(limited);
      const slow = (transaction: any) => sleep(700).then(() => transaction.query('SELECT 1 AS done'));
      expect(await inConsistentView(database, slow)).toEqual([{ done: 1 }]);
      if (known) {
        const ended = database.query('SELECT pg_sleep(5)');
        await expect(ended).rejects.toMatchObject({ code: 'database-unavailable', answered: false });
      }
    } finally {
      await limited.destroy();
    }
  });
});

describe('with a stricter default isolation level', () => {
  const strict = withSettings('default_transaction_isolation=serializable');

  it.each([
    ['on the pool', Database],
    ['about leases', ControlConnection],
  ])('gets a statement %s past a rival change', async (_, sender) => {
    const { host } = await start({ ...strict, providers: [] });
    const rival = await hosts.connect();
    await rival.query('BEGIN; UPDATE annals.erasures SET count = count + 1');
    const [sent] = await Promise.all([
      host.get<any>(sender).send([{ text: 'UPDATE annals.erasures SET count = count + 1 RETURNING count' }]),
      someoneWaits().then(() => rival.query('COMMIT')),
    ]);
    expect(sent).toEqual([[['2']]]);
  });
});

it('gives up its connections to a server that has become read-only', async () => {
  const { host } = await start({ providers: [], typeorm: { poolSize: 1 } });
  const demote = 'SET default_transaction_read_only = on';
  const work = () =>
    host.get(Commands).transaction(() => host.get(Database).query('DELETE FROM annals.answers'));
  await host.get(DataSource).query(demote);
  await expect(work()).rejects.toMatchObject({ code: 'database-unavailable' });
  await work();

  const control = host.get(ControlConnection);
  const write = () => control.send([{ text: 'DELETE FROM annals.nodes' }]);
  await control.send([{ text: demote }]);
  await expect(write()).rejects.toMatchObject({ code: 'database-unavailable' });
  await write();
});

it('works with other formats and search path, and never asks a read replica', async () => {
  const empty = await createDatabase();
  const { typeorm } = withSettings(
    'datestyle=German',
    'intervalstyle=iso_8601',
    'timezone=Pacific/Apia',
    'search_path=own',
  );
  await sql('CREATE SCHEMA own');
  const replication = { master: { url: hosts.url() }, slaves: [{ url: empty.url }] };
  const { host, close } = await start({ typeorm: { ...typeorm, url: undefined, replication } });
  try {
    const from = new Date();
    await open(host, 'a');
    await host.get(Projections).rebuild(['bank.balances']);
    const { items } = await host.get(EventLog).read({ from });
    expect(items).toHaveLength(1);
    expect(+items[0].recordedAt).toBeLessThanOrEqual(Date.now());
    await eventually(() => expect(greeted).toEqual(['a']));
  } finally {
    await close();
    await empty.drop();
  }
});

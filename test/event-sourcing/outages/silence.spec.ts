import { afterAll, afterEach, beforeAll, expect, it } from '@jest/globals';
import { DataSource } from 'typeorm';
import { Link } from '../../../chaos/link.js';
import {
  AnnalsError,
  Commands,
  EventLog,
  ScheduledCommands,
  Scheduler,
} from '../../../src/event-sourcing/index.js';
import { startCluster, query, type TestCluster } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { startHost, type Host } from '../../support/host.js';
import { Remind, Reminded, reminders, script } from '../scheduling/reminders.js';

let cluster: TestCluster, link: Link, host: Host;

const sql = (text: string) => host.get(DataSource).query(text);
const append = (id: string) => host.get(EventLog).append({ type: 'test.Reminders', id }, new Reminded(id));
const outcomes = async (work: Promise<unknown>[]) =>
  new Set(
    (await Promise.allSettled(work)).map((one) => (one.status === 'rejected' ? one.reason.code : 'ok')),
  );

beforeAll(async () => {
  cluster = await startCluster();
  link = await Link.open(() => cluster.url);
  // Without a time limit on connecting, as TypeORM's default is.
  host = await startHost(link.url, {
    providers: reminders,
    typeorm: { poolSize: 3 },
    options: { databaseTimeoutMs: 1500, scheduling: { retries: 1, backoffMs: 1, pollMs: 50 } },
  });
  host.useLogger(false);
});

afterEach(async () => {
  link.resume();
  await eventually(() => sql('SELECT 1'));
});

afterAll(async () => {
  await host.close();
  await link.close();
  await cluster.destroy();
});

it('leaves a slow query alone while the server answers others', async () => {
  expect(await sql('SELECT 1 AS done FROM pg_sleep(3)')).toEqual([{ done: 1 }]);
});

it('fails what is running, queued and new while the server is silent, and then goes on', async () => {
  link.silent = true;
  const commands = Array.from({ length: 500 }, (_, index) => append(`stream-${index % 5}`));
  expect(await outcomes([...commands, sql('SELECT 1')])).toEqual(
    new Set(['database-unavailable', 'ETIMEDOUT']),
  );
  await expect(append('later')).rejects.toThrow(/does not answer/);

  link.resume();
  await eventually(() => append('afterwards'));
});

it('replaces connections that have gone silent while new ones work, and frees their locks', async () => {
  const locks = () => query(cluster.url, `SELECT FROM pg_locks WHERE locktype = 'advisory' AND objid = 4711`);
  const commands = host.get(Commands);
  const stranded = commands.transaction(async () => {
    await (await commands.entityManager()).query('SELECT pg_advisory_xact_lock(4711)');
    expect(await locks()).toHaveLength(1);
    link.strand();
  });
  await expect(stranded).rejects.toMatchObject({ code: 'database-unavailable' });
  await eventually(async () => expect(await locks()).toEqual([]));
  await eventually(() => append('afterwards'));
});

it('does not count an outage against a scheduled command', async () => {
  const errors = [...Array(4).fill(new AnnalsError('unavailable', 'away', 'Away.')), new Error('own fault')];
  script.before = () => errors.length > 0 && Promise.reject(errors.shift());
  await host.get(Scheduler).schedule(Remind.of({ about: 'timer' }), { afterMs: 0 });
  await eventually(async () => expect((await host.get(ScheduledCommands).list({})).items).toEqual([]));
  expect(await sql(`SELECT version FROM annals.events WHERE stream_id = 'timer'`)).toEqual([{ version: 1 }]);
});

it('refuses a time-out that cannot work', async () => {
  await expect(startHost(cluster.url, { options: { databaseTimeoutMs: -1 } })).rejects.toThrow(
    /databaseTimeoutMs/,
  );
});

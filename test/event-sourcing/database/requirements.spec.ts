import { expect, it } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { Database } from '../../../src/event-sourcing/database/database.js';
import { EventLog, KeyRotation, Projection, withMetadata } from '../../../src/event-sourcing/index.js';
import { query } from '../../support/database.js';
import { hostsPerTest, open } from './hosts.js';

const hosts = hostsPerTest();
const { sql, start } = hosts;

it('refuses a database that cannot hold all text', async () => {
  const url = `${hosts.url()}_latin`;
  await sql(
    `CREATE DATABASE ${hosts.name()}_latin TEMPLATE template0 ENCODING LATIN1 LOCALE_PROVIDER libc LOCALE 'C'`,
  );
  try {
    await expect(start({}, url)).rejects.toThrow(/encoding UTF8, and this one has LATIN1/);
    expect(await query(url, `SELECT FROM pg_namespace WHERE nspname = 'annals'`)).toEqual([]);
  } finally {
    await sql(`DROP DATABASE ${hosts.name()}_latin WITH (FORCE)`);
  }
});

it('refuses a server that is too old', async () => {
  await sql(`CREATE FUNCTION public.current_setting(text) RETURNS text
             RETURN CASE $1 WHEN 'server_version_num' THEN '140012' ELSE pg_catalog.current_setting($1) END`);
  const typeorm = { extra: { options: '-c search_path=public,pg_catalog' } };
  await expect(start({ typeorm })).rejects.toThrow(/15 or later, and this is 14/);
});

it('refuses a client that is built on libpq, as that of pg-native is', async () => {
  class Client extends pg.Client {
    native = {};
  }
  await expect(start({ typeorm: { extra: { Client } } })).rejects.toThrow(/nativeDriver: false/);
});

it.each([true, false])(
  'refuses rows that were copied without the sequences, with migrate: %s',
  async (migrate) => {
    const first = await start();
    await sql(`SELECT nextval('annals.event_positions')`);
    await open(first.host, 'a');
    await first.close();
    await sql(
      'ALTER SEQUENCE annals.event_positions RESTART; ALTER SEQUENCE annals.projection_epoch_epoch_seq RESTART',
    );

    const error: any = await start({ options: { migrate } }).catch((thrown) => thrown);
    expect(error.code).toBe('sequence-behind');
    await sql(error.message.split('run: ')[1]);
    const { host } = await start({ options: { migrate } });
    await open(host, 'b');
    expect((await host.get(EventLog).read()).items.map(({ streamId }) => streamId)).toEqual(['a', 'b']);
  },
);

it('refuses a column of a read model whose name PostgreSQL would cut short', async () => {
  @Entity()
  class Wordy {
    @PrimaryColumn('text') id!: string;
    @Column('text', { name: 'ü'.repeat(32), nullable: true }) note!: string;
  }
  @Projection({ name: 'wordy', version: 1, entities: [Wordy] })
  class Wordies {}
  await expect(start({ providers: [Wordies], entities: [Wordy] })).rejects.toThrow(
    /Wordy uses the name ü+, .* 63 bytes/,
  );
});

it.each(['userId', 'correlationId'])('takes a %s only as long as its index does', async (key) => {
  const { host } = await start();
  const openWith = async (bytes: number) =>
    withMetadata({ [key]: randomBytes(bytes).toString('base64').slice(0, bytes) }, () =>
      open(host, `${bytes}`),
    );
  await openWith(2000);
  await expect(openWith(3000)).rejects.toMatchObject({
    kind: 'invalid',
    errors: { [key]: expect.anything() },
  });
});

it('checks the master keys at start without reading the key of every subject', async () => {
  const { host } = await start({ options: { masterKey: randomBytes(32).toString('base64') } });
  const [rotation, database] = [host.get(KeyRotation), host.get(Database)];
  const addKeys = (count: number, wrappedBy: string | null) =>
    sql(
      `INSERT INTO annals.subject_keys SELECT gen_random_uuid(), n, n, 'key', $2 FROM generate_series(1, $1::int) AS n`,
      [count, wrappedBy],
    );
  await addKeys(5000, (await rotation.status()).masterKeyFingerprint);
  await sql('ANALYZE annals.subject_keys');
  const read = await database.transaction(async (transaction) => {
    const soFar = async () => {
      const text = `SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relname = 'subject_keys'`;
      return Number((await transaction.send([{ text }]))[0][0][0]);
    };
    const before = await soFar();
    await database.within(transaction, () => rotation.onModuleInit());
    return (await soFar()) - before;
  });
  expect(read).toBeLessThan(100);

  await addKeys(1, 'unknown');
  await expect(rotation.onModuleInit()).rejects.toMatchObject({ code: 'unknown-master-key' });
});

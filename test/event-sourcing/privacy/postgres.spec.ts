import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { Column, DataSource, Entity, PrimaryColumn } from 'typeorm';
import {
  KeyRotation,
  On,
  Personal,
  Projection,
  type EventSourcingOptions,
} from '../../../src/event-sourcing/index.js';
import { ErasureGuard } from '../../../src/event-sourcing/privacy/erasure-guard.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { startHost } from '../../support/host.js';
import { Joined, Member, startNode, type Node } from './people.js';

let database: TestDatabase;
let nodes: Node[];
const sql = (text: string, ...values: unknown[]) => query(database.url, text, values);
const WAITING = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`;
const newKey = () => randomBytes(32).toString('base64');

async function start(options?: EventSourcingOptions) {
  const node = await startNode(database.url, options);
  nodes.push(node);
  return node;
}

beforeEach(async () => {
  database = await createDatabase();
  nodes = [];
});

afterEach(async () => {
  for (const { host } of nodes) await host.close();
  await database.drop();
});

it('blanks marked columns, also in a renamed table that no code knows, and passes a dropped one by', async () => {
  const node = await start();
  const [gone, kept] = [await node.join(), await node.join()];
  await sql(`ALTER TABLE member_row RENAME TO "old ""rows"""`);
  await sql(
    `CREATE TABLE dropped (id text, email text); INSERT INTO annals.personal_columns VALUES ('dropped', 'email', 'id'); DROP TABLE dropped`,
  );
  await node.erase(gone.memberId, 'no uuid');
  expect(await sql(`SELECT * FROM "old ""rows""" ORDER BY "sort key"`)).toEqual([
    { id: gone.memberId, badge: gone.badge, email: null, 'sort key': '' },
    { id: kept.memberId, badge: kept.badge, email: kept.email, 'sort key': kept.email.toUpperCase() },
  ]);
});

it('does not start with a marked column that cannot be blanked', async () => {
  @Entity()
  class Strict {
    @PrimaryColumn('text') id!: string;
    @Personal({ subject: 'id' }) @Column('text') email!: string;
  }
  @Projection({ name: 'people.strict', version: 1, entities: [Strict] })
  class StrictList {
    @On(Joined) joined() {}
  }
  await expect(startHost(database.url, { entities: [Strict], providers: [StrictList] })).rejects.toThrow(
    /Strict cannot have email erased/,
  );
});

it('gives publishers personal data, but no secret', async () => {
  const published: object[] = [];
  const node = await start({ publishers: [{ name: 'spy', publish: ({ data }) => published.push(data) }] });
  const { badge, email } = await node.join({ pin: '1234' });
  await eventually(() => expect(published).toEqual([new Joined(badge, email, '[filtered]')]));
});

it('brings no key back that is erased during a rotation', async () => {
  const { memberId } = await (await start()).join();
  const node = await start({ masterKey: newKey() });
  let rotation!: Promise<number>;
  await node.commands.transaction(async () => {
    await node.erase(memberId);
    rotation = node.commands.detached(() => node.host.get(KeyRotation).rotate());
    await eventually(async () => expect(await sql(WAITING)).toHaveLength(1));
  });
  expect(await rotation).toBe(0);
  expect(await sql('SELECT key FROM annals.subject_keys')).toEqual([{ key: null }]);
});

it('erases nothing if a hook fails', async () => {
  const node = await start();
  const { memberId, email } = await node.join();
  node.host.get(ErasureGuard).onErase(({ streamIds }) => Promise.reject(new Error(`no ${streamIds.join()}`)));
  await expect(node.erase(memberId)).rejects.toThrow(`no ${memberId}`);
  expect((await node.aggregates.load(Member, memberId)).email).toBe(email);
  expect(await sql('SELECT email FROM member_row')).toEqual([{ email }]);
});

it("waits for a caller's open transaction without stopping other writers, and cannot join one", async () => {
  const node = await start();
  const { memberId } = await node.join();
  let erasure!: Promise<void>;
  await node.host.get(DataSource).transaction(async (join) => {
    await expect(node.commands.transaction(() => node.erase(memberId), { join })).rejects.toMatchObject({
      code: 'erasure-in-joined-transaction',
    });
    await node.commands.transaction(() => node.join({ memberId }), { join });
    erasure = node.erase(memberId);
    await eventually(async () => expect(await sql(WAITING)).toHaveLength(1));
    await node.join();
  });
  await erasure;
  expect(await sql('SELECT email FROM member_row WHERE id = $1', memberId)).toEqual([{ email: null }]);
});

it('tells a lost key and a damaged field from an erasure', async () => {
  const node = await start();
  const [lost, swapped] = [await node.join(), await node.join({ pin: '1234' })];
  await sql('DELETE FROM annals.subject_keys WHERE subject = $1', lost.memberId);
  await expect(node.aggregates.load(Member, lost.memberId)).rejects.toMatchObject({ code: 'key-missing' });
  await sql('ALTER TABLE annals.events DISABLE TRIGGER append_only');
  await sql(
    `UPDATE annals.events SET data = jsonb_set(data, '{email}', data -> 'pin') WHERE stream_id = $1`,
    swapped.memberId,
  );
  await expect(node.aggregates.load(Member, swapped.memberId)).rejects.toMatchObject({
    code: 'field-damaged',
  });
});

it('wraps keys with a master key, and rotates it', async () => {
  const [first, second] = [newKey(), newKey()];
  const bare = await start();
  const [early, erased] = [await bare.join(), await bare.join()];
  await bare.erase(erased.memberId);
  const [{ key }] = await sql('SELECT key FROM annals.subject_keys WHERE key IS NOT NULL');
  const late = await (await start({ masterKey: first })).join();
  await expect(start()).rejects.toMatchObject({ code: 'unknown-master-key' });
  await expect(start({ masterKey: second })).rejects.toMatchObject({ code: 'unknown-master-key' });

  const rotation = (await start({ masterKey: second, previousMasterKeys: [first] })).host.get(KeyRotation);
  expect(await rotation.status()).toMatchObject({ current: 0, outdated: 2, erased: 1 });
  expect(await rotation.rotate()).toBe(2);
  expect(await rotation.rotate()).toBe(0);
  expect(await rotation.status()).toMatchObject({ current: 2, outdated: 0, erased: 1 });
  expect(JSON.stringify(await sql('SELECT * FROM annals.subject_keys'))).not.toContain(key);

  const node = await start({ masterKey: second });
  for (const { memberId, email } of [early, late]) expect(await node.emailOf(memberId)).toBe(email);
  expect(await node.emailOf(erased.memberId)).toBeNull();
});

it('refuses a master key of the wrong size without repeating it', async () => {
  await expect(start({ masterKey: 'hunter2' })).rejects.toThrow(
    /^masterKey must be 32 random bytes in base64\.$/,
  );
});

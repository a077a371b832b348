import { expect, it } from '@jest/globals';
import { createDatabase, query, startCluster } from './database.js';

it('gives each caller an empty database, and drops it', async () => {
  const [one, other] = await Promise.all([createDatabase(), createDatabase()]);
  await query(one.url, 'CREATE TABLE notes ()');

  expect(await query(other.url, `SELECT to_regclass('notes') AS notes`)).toEqual([{ notes: null }]);

  await Promise.all([one.drop(), other.drop()]);
  await expect(query(one.url, 'SELECT 1')).rejects.toThrow(/does not exist/);
});

it('brings a crashed cluster back at the same address with its data', async () => {
  const cluster = await startCluster();
  try {
    await query(cluster.url, 'CREATE TABLE notes AS SELECT 1 AS id');
    await cluster.crash();
    await expect(query(cluster.url, 'SELECT 1')).rejects.toThrow(/ECONNREFUSED/);

    await cluster.start();
    expect(await query(cluster.url, 'TABLE notes')).toEqual([{ id: 1 }]);
  } finally {
    await cluster.destroy();
  }
});

import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { Cluster } from '../../src/platform/embedded-database/cluster.js';

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

export interface TestCluster {
  /** An empty database in the cluster. The address stays the same over restarts. */
  url: string;
  start(): Promise<void>;
  stop(): Promise<void>;
  /** Ends the server without a checkpoint, so that the next start has to recover. */
  crash(): Promise<void>;
  /** Stops the server and deletes its files. */
  destroy(): Promise<void>;
}

/** Makes an empty database, by default on the server that all tests of this run share. */
export async function createDatabase(server = process.env.TEST_DATABASE_URL): Promise<TestDatabase> {
  if (!server) throw new Error('There is no test server. A spec that needs PostgreSQL belongs under test/.');
  const name = `test_${randomBytes(8).toString('hex')}`;
  await query(server, `CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'UTF8'`);
  const url = new URL(server);
  url.pathname = `/${name}`;
  return {
    url: url.href,
    drop: async () => void (await query(server, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)),
  };
}

/** Starts a server for one test to stop or crash. Without fsync it survives a crash, if not a power cut. */
export async function startCluster(settings: Record<string, string> = {}): Promise<TestCluster> {
  const folder = await mkdtemp(join(tmpdir(), 'annals-test-'));
  const cluster = await Cluster.open(folder, { fsync: 'off', ...settings });
  const url = await cluster.start();
  return {
    url,
    start: async () => void (await cluster.start()),
    stop: () => cluster.stop(),
    crash: () => cluster.stop('immediate'),
    async destroy() {
      await cluster.stop('immediate');
      await rm(folder, { recursive: true, force: true });
    },
  };
}

/** Runs one statement on a connection of its own and gives the rows. */
export async function query(url: string, sql: string, values?: unknown[]): Promise<any[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { Cluster } from '../dist/platform/embedded-database/cluster.js';

/** A commit is durable only if Annals asks for that, and otherwise stays in memory long enough to be lost. */
const SETTINGS = { synchronous_commit: 'off', wal_writer_delay: '5s', max_connections: '200' };

/** Some commits dawdle after they have drawn their positions, so that later ones overtake them. */
const slowCommits = (share) => `
  CREATE FUNCTION public.dawdle() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(random() / 10); RETURN NULL; END';
  CREATE CONSTRAINT TRIGGER dawdle AFTER INSERT ON annals.commands INITIALLY DEFERRED
    FOR EACH ROW WHEN (random() < ${share}) EXECUTE FUNCTION public.dawdle()`;

/** A PostgreSQL cluster in a temporary folder, on loopback. */
export class Server {
  /** Undefined while it is down. */
  url;
  #folder;
  #cluster;

  async start() {
    this.#folder ??= await mkdtemp(join(tmpdir(), 'annals-chaos-'));
    this.#cluster ??= await Cluster.open(this.#folder, SETTINGS);
    this.url = await this.#cluster.start();
  }

  /** Adds what the run needs to the migrated database. */
  async furnish(slowShare, more = '') {
    const register = 'CREATE TABLE public.register (id serial, position integer)';
    await this.query([register, slowCommits(slowShare), more].join(';'));
    await this.query('CHECKPOINT');
  }

  /** Every server process quits at once, without writing anything out. */
  async crash() {
    await this.#cluster?.stop('immediate');
    this.url = undefined;
  }

  /** Gives the rows of the last statement. */
  async query(text) {
    if (!this.url) throw new Error('PostgreSQL is down.');
    const client = new pg.Client(this.url).on('error', () => undefined);
    try {
      await client.connect();
      return [await client.query(text)].flat().at(-1).rows;
    } finally {
      await client.end();
    }
  }

  async destroy() {
    await this.crash();
    if (this.#folder) await rm(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

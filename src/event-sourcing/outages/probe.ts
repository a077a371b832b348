import { sqlStateOf } from '../database/database-error.js';
import { sever, socketOf, type WatchedClient, type WatchedPool } from './pool-internals.js';

/** A server process whose connection was given up, and when by `performance.now()`. */
export interface Orphan {
  readonly pid: number;
  readonly since: number;
}

/** A process that is gone, or has had nothing to do for a while, is not about to answer. */
const UNRESPONSIVE = `
  SELECT pid FROM unnest($1::int[]) AS asked (pid) LEFT JOIN pg_stat_activity USING (pid)
  WHERE backend_start IS NULL AND usename IS NULL OR state LIKE 'idle%' AND state_change < now() - $2 * interval '1 ms'`;

/** The age rules out a newer process with the same id. A commit that waits for its replica is left to end. */
const END_ORPHANS = `
  SELECT pg_terminate_backend(pid)
  FROM json_to_recordset($1) AS orphan (pid int, age float) JOIN pg_stat_activity USING (pid)
  WHERE backend_start < now() - age * interval '1 ms' AND usename = session_user AND datname = current_database()
    AND wait_event IS DISTINCT FROM 'SyncRep'`;

/** Asks the server, on a new connection, whether it is there and what has become of other connections. */
export class Probe {
  private readonly client: WatchedClient;

  constructor({ Client, options }: WatchedPool) {
    // The pool keeps its password out of a plain copy. The watch decides how long is too long.
    this.client = new Client({ ...options, password: options.password, connectionTimeoutMillis: 0 });
    this.client.on('error', () => undefined);
  }

  get bytesRead(): number {
    return socketOf(this.client)?.bytesRead ?? 0;
  }

  /** Ends the orphans, and gives those of `pids` that will never answer. Undefined if the server is silent. */
  async ask(pids: readonly number[], idleMs: number, orphans: Orphan[]): Promise<number[] | undefined> {
    const { client } = this;
    try {
      await client.connect();
      const own = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
      const aged = orphans.splice(0).map(({ pid, since }) => ({ pid, age: performance.now() - since }));
      // Behind a pooler the ids mean nothing.
      if (Number(own.rows[0].pid) !== client.processID) return [];
      if (aged.length > 0) await client.query(END_ORPHANS, [JSON.stringify(aged)]);
      const { rows } = await client.query<{ pid: number }>(UNRESPONSIVE, [pids, idleMs]);
      return rows.map(({ pid }) => Number(pid));
    } catch (error) {
      // A refusal, such as for too many connections, is a sign of life too.
      return sqlStateOf(error) === undefined ? undefined : [];
    } finally {
      client.end().catch(() => undefined);
    }
  }

  abandon(): void {
    sever(this.client);
  }
}

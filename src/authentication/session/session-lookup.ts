import type { Pool } from 'pg';
import type { DataSource } from 'typeorm';
import type { Clock } from '../../event-sourcing/index.js';

const MAX_SHARING = 32;

/*
 * This joins the library's tables, by columns that the stored format keeps for good. Through EventLog, the
 * account's state would cost every request a second round trip, and an erasure, which appends no event, would not show.
 */
const SELECT = `
  SELECT encode(token_hash, 'hex') AS hash, id, account_id AS "accountId", epoch, concat(
    (SELECT e.id FROM annals.events e WHERE stream_id = account_id ORDER BY version DESC LIMIT 1),
    (SELECT count(*) FROM annals.subject_keys WHERE subject = account_id AND key IS NULL)) AS state
  FROM authentication.sessions
  WHERE token_hash = ANY ($1) AND expires_at > $2`;

/** A session with the state of its account: its last event, and how many of its keys are erased. */
export interface FoundSession {
  readonly hash: string;
  readonly id: string;
  readonly accountId: string;
  readonly epoch: number;
  readonly state: string;
}

/** Requests that arrive together share a query. It starts after all of them, so none gets an old answer. */
export class SessionLookup {
  private gathering?: { readonly hashes: Buffer[]; readonly found: Promise<FoundSession[]> };

  constructor(
    private readonly dataSource: DataSource,
    private readonly clock: Clock,
  ) {}

  async find(tokenHash: Buffer): Promise<FoundSession | undefined> {
    const hash = tokenHash.toString('hex');
    return (await this.including(tokenHash)).find((session) => session.hash === hash);
  }

  private including(hash: Buffer): Promise<FoundSession[]> {
    // Overload is measured by the queue for the pool, so each request that has to wait must stand in it.
    const { master: pool } = this.dataSource.driver as unknown as { master: Pool };
    if (pool.idleCount === 0 || this.gathering?.hashes.length === MAX_SHARING) return this.select([hash]);
    this.gathering ??= this.gather();
    this.gathering.hashes.push(hash);
    return this.gathering.found;
  }

  private gather(): NonNullable<SessionLookup['gathering']> {
    const hashes: Buffer[] = [];
    const found = new Promise((resolve) => setImmediate(resolve)).then(() => {
      this.gathering = undefined;
      return this.select(hashes);
    });
    return { hashes, found };
  }

  private select(hashes: Buffer[]): Promise<FoundSession[]> {
    return this.dataSource.query(SELECT, [hashes, this.clock.now()]);
  }
}

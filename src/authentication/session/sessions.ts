import { Inject, Injectable } from '@nestjs/common';
import { createHash, randomBytes } from 'node:crypto';
import { DataSource } from 'typeorm';
import { v7 as uuid } from 'uuid';
import { AggregateRepository, Clock, type Page } from '../../event-sourcing/index.js';
import type { PageRequest, Principal } from '../../platform/api/index.js';
import { Account } from '../account/account.js';
import { OPTIONS, type AuthenticationOptions } from '../options.js';
import { readCommitted } from './read-committed.js';
import { SessionCache } from './session-cache.js';
import { SessionLookup } from './session-lookup.js';

const DEFAULT_HOURS = 7 * 24;
const MAX_TEXT = 512;

/** Where a sign-in came from. */
export interface Device {
  readonly remoteIp?: string;
  readonly userAgent?: string;
}

/** What proves a sign-in. Only the token's hash is stored. */
export interface Ticket {
  readonly token: string;
  readonly expiresAt: Date;
}

/** A sign-in, as its account sees it. */
export interface Session {
  readonly id: string;
  readonly createdAt: Date;
  readonly expiresAt: Date;
  readonly remoteIp: string | null;
  readonly userAgent: string | null;
}

/** The sign-ins of all accounts. A row counts only while its account admits it. */
@Injectable()
export class Sessions {
  private readonly cache = new SessionCache();
  private readonly lookup: SessionLookup;

  constructor(
    private readonly dataSource: DataSource,
    private readonly aggregates: AggregateRepository,
    private readonly clock: Clock,
    @Inject(OPTIONS) private readonly options: AuthenticationOptions,
  ) {
    this.lookup = new SessionLookup(dataSource, clock);
  }

  async start({ id, epoch }: Account, { remoteIp, userAgent }: Device): Promise<Ticket> {
    const token = randomBytes(32).toString('base64url');
    const now = this.clock.now();
    const expiresAt = new Date(now.getTime() + (this.options.sessionHours ?? DEFAULT_HOURS) * 3_600_000);
    await this.dataSource.query(
      `INSERT INTO authentication.sessions
         (id, token_hash, account_id, epoch, created_at, expires_at, remote_ip, user_agent)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`,
      [
        uuid(),
        hashOf(token),
        id,
        epoch,
        now,
        expiresAt,
        remoteIp?.slice(0, MAX_TEXT),
        userAgent?.slice(0, MAX_TEXT),
      ],
    );
    return { token, expiresAt };
  }

  /** The account is loaded only when its state differs, so a change still holds at once on every node. */
  async resume(token: string): Promise<(Principal & { sessionId: string }) | undefined> {
    const session = await this.lookup.find(hashOf(token));
    if (!session) return undefined;
    let principal = this.cache.get(session.id, session.state);
    if (!principal) {
      // Loaded after the state was read, so it can be newer than that state, but never older.
      const account = await this.aggregates.find(Account, session.accountId);
      if (!account?.admits(session)) return undefined;
      principal = { id: account.id, role: account.role, clientId: account.clientId ?? undefined };
      this.cache.set(session.id, session.state, principal);
    }
    return { ...principal, sessionId: session.id };
  }

  /** Newest first. */
  async list(accountId: string, { limit, cursor }: PageRequest): Promise<Page<Session>> {
    const { epoch, keptSessionId } = await this.aggregates.load(Account, accountId);
    const rows = await this.dataSource.query<Session[]>(
      `SELECT id, created_at AS "createdAt", expires_at AS "expiresAt",
              remote_ip AS "remoteIp", user_agent AS "userAgent"
       FROM authentication.sessions
       WHERE account_id = $1 AND (epoch = $2 OR id = $3) AND expires_at > $4 AND ($5::uuid IS NULL OR id < $5)
       ORDER BY id DESC LIMIT $6`,
      [accountId, epoch, keptSessionId, this.clock.now(), cursor, limit + 1],
    );
    return { items: rows.slice(0, limit), next: rows.length > limit ? rows[limit - 1].id : null };
  }

  /** False if the account has no such session. */
  async end(accountId: string, sessionId: string): Promise<boolean> {
    const [, deleted] = await readCommitted<[unknown, number]>(
      this.dataSource,
      'DELETE FROM authentication.sessions WHERE account_id = $1 AND id = $2',
      [accountId, sessionId],
    );
    return deleted > 0;
  }

  async forgetAccount(accountId: string): Promise<void> {
    await readCommitted(this.dataSource, 'DELETE FROM authentication.sessions WHERE account_id = $1', [
      accountId,
    ]);
  }

  async forgetExpired(): Promise<void> {
    await readCommitted(this.dataSource, 'DELETE FROM authentication.sessions WHERE expires_at <= $1', [
      this.clock.now(),
    ]);
  }
}

/** A fast hash will do, since a token is 256 random bits. */
function hashOf(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}

import { Inject, Injectable, Optional } from '@nestjs/common';
import type { Client, ClientConfig } from 'pg';
import { Connection } from '../database/connection.js';
import { DatabaseError } from '../database/database-error.js';
import { Database } from '../database/database.js';
import { BEGIN, COMMIT } from '../database/own-transaction.js';
import { isDirect } from '../database/is-direct.js';
import type { Statement, TextRow } from '../database/statement.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { CHANNEL, LogSignal } from './log-signal.js';

const TIMEOUT_MS = 5000;

/** What pg's pool makes its clients from. */
interface PoolParts {
  readonly Client: new (config: ClientConfig) => Client;
  readonly options: ClientConfig & { readonly onConnect?: (client: Client) => unknown };
}

/** One connection beside the pool, for leases and LISTEN: neither waits for the pool, nor takes from it. */
@Injectable()
export class ControlConnection {
  private current?: { client: Client; connection: Connection };

  constructor(
    private readonly signal: LogSignal,
    @Inject(OPTIONS) private readonly options: EventSourcingOptions,
    @Optional() private readonly database?: Database,
  ) {}

  /** Connects anew if it must. For one caller at a time. READ COMMITTED, or the nodes would fail each other. */
  async send(statements: readonly Statement[]): Promise<TextRow[][]> {
    if (this.current?.connection.broken) await this.close();
    this.current ??= await this.connect();
    const { connection } = this.current;
    try {
      return (await connection.send([BEGIN, ...statements, COMMIT])).slice(1, -1);
    } catch (error) {
      await connection.rollBack();
      throw error;
    }
  }

  async close(): Promise<void> {
    const { current } = this;
    this.current = undefined;
    const ended = current?.client.end().catch(() => undefined);
    if (!current?.connection.broken) await ended;
  }

  private async connect(): Promise<{ client: Client; connection: Connection }> {
    const { Client, options } = (this.database?.dataSource.driver as unknown as { master: PoolParts }).master;
    // The pool keeps its password out of a plain copy.
    const { password } = options;
    const timeouts = { connectionTimeoutMillis: TIMEOUT_MS, query_timeout: TIMEOUT_MS };
    const client = new Client({ ...options, password, ...timeouts });
    const connection = new Connection(client, { enabled: false });
    client.on('error', (error) => (connection.broken = new DatabaseError(error)));
    client.on('notification', ({ payload }) => this.signal.receive(payload ?? ''));
    try {
      await client.connect();
      // The host may set its role there.
      await options.onConnect?.(client);
      // LISTEN would stay behind on a connection of a pooler's.
      if (this.options.subscriptions?.listen ?? (await isDirect(client)))
        await client.query(`LISTEN ${CHANNEL}`);
      return { client, connection };
    } catch (error) {
      client.end().catch(() => undefined);
      throw new DatabaseError(error);
    }
  }
}

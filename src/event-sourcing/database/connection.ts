import type { ClientBase } from 'pg';
import { DatabaseError, READ_ONLY, UNKNOWN_PREPARED_STATEMENT } from './database-error.js';
import { sendPipeline } from './pipeline.js';
import type { Statement, TextRow } from './statement.js';

/** Whether statements are prepared. All connections of a database share it. */
export interface Preparation {
  enabled: boolean;
}

/** A checked-out pg client that runs one thing at a time and throws only `DatabaseError`. */
export class Connection {
  /** Set once the client can no longer be trusted, and must not go back into the pool. */
  broken?: DatabaseError;
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly client: ClientBase,
    private readonly preparation: Preparation,
  ) {}

  query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return this.inTurn(async () => (await this.client.query(text, values)).rows as Row[]);
  }

  send(statements: readonly Statement[]): Promise<TextRow[][]> {
    return this.inTurn(() => sendPipeline(this.client, statements, this.preparation.enabled));
  }

  /** Never throws. A client that could not be rolled back is broken. */
  async rollBack(text = 'ROLLBACK'): Promise<void> {
    if (this.broken && !this.broken.answered) return;
    await this.query(text).catch((error: DatabaseError) => (this.broken = error));
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const run = (): Promise<T> => work().catch((error: unknown) => this.fail(error));
    return (this.last = this.last.then(run, run));
  }

  private fail(cause: unknown): never {
    const error = new DatabaseError(cause);
    // After a failover, only a new connection can reach the new primary.
    if (!error.answered || error.sqlState === READ_ONLY) this.broken = error;
    // A pooler in transaction mode gave us a server connection other than the one that we prepared on.
    if (error.sqlState === UNKNOWN_PREPARED_STATEMENT) this.preparation.enabled = false;
    throw error;
  }
}

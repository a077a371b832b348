import type { ClientBase } from 'pg';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { Connection, type Preparation } from './connection.js';
import { DatabaseError } from './database-error.js';
import { prepared, type Statement, type TextRow } from './statement.js';
import type { Transaction } from './transaction.js';

export const BEGIN = prepared('BEGIN ISOLATION LEVEL READ COMMITTED');
export const COMMIT = prepared('COMMIT');

/** Success is reported only after a durable commit, whatever the server's default is. */
export const DURABLE = prepared(`
  SELECT CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END`);

/** `DURABLE`, with more settings for the transaction. Each statement less shows in the rate of commands. */
export function durableWith(settings: Readonly<Record<string, string>>): Statement {
  const calls = Object.keys(settings).map((name, index) => `set_config('${name}', $${index + 1}, true)`);
  return prepared([DURABLE.text, ...calls].join(', '), ...Object.values(settings));
}

/** The parts of TypeORM's PostgreSQL query runner that its interface does not show. */
interface RunnerInternals {
  isTransactionActive: boolean;
  transactionDepth: number;
  releasePostgresConnection(error?: Error): Promise<void>;
}

/** A transaction on a TypeORM query runner, begun and committed in fewer round trips than TypeORM takes. */
export class OwnTransaction implements Transaction {
  open = true;
  private sealed = false;
  private queriesUnderWay = 0;

  private constructor(
    private readonly runner: QueryRunner & RunnerInternals,
    private readonly connection: Connection,
  ) {
    const query = runner.query.bind(runner) as (...args: unknown[]) => Promise<unknown>;
    runner.query = (async (...args: unknown[]) => {
      if (this.sealed) throw notAwaited();
      this.queriesUnderWay++;
      return query(...args).finally(() => this.queriesUnderWay--);
    }) as QueryRunner['query'];
  }

  static async begin(
    dataSource: DataSource,
    preparation: Preparation,
    opening: () => Statement[],
  ): Promise<OwnTransaction> {
    const runner = dataSource.createQueryRunner('master') as QueryRunner & RunnerInternals;
    const client = (await runner.connect().catch((error: unknown) => {
      throw new DatabaseError(error);
    })) as ClientBase;
    const transaction = new OwnTransaction(runner, new Connection(client, preparation));
    try {
      await runner.broadcaster.broadcast('BeforeTransactionStart');
      await transaction.send([BEGIN, ...opening()]);
      Object.assign(runner, { isTransactionActive: true, transactionDepth: 1 });
      await runner.broadcaster.broadcast('AfterTransactionStart');
      return transaction;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }

  get manager(): EntityManager {
    return this.runner.manager;
  }

  async query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return this.checkedConnection().query(text, values);
  }

  async send(statements: readonly Statement[]): Promise<TextRow[][]> {
    return this.checkedConnection().send(statements);
  }

  seal(): void {
    this.sealed = true;
    if (this.queriesUnderWay > 0 || this.runner.transactionDepth > 1) throw notAwaited();
    if (this.runner.isTransactionActive) return;
    throw new UsageError(
      'transaction-ended',
      "A handler ended its command's transaction. Leave that to Annals.",
    );
  }

  /** DURABLE fails in a transaction that an error has aborted, where COMMIT would silently roll back. */
  async commit(statements: readonly Statement[] = []): Promise<TextRow[][]> {
    await this.runner.broadcaster.broadcast('BeforeTransactionCommit');
    this.sealed = true;
    const results = await this.send([DURABLE, ...statements, COMMIT]);
    await this.end('AfterTransactionCommit');
    return results.slice(1, -1);
  }

  async rollback(): Promise<void> {
    if (!this.open) return;
    this.sealed = true;
    // A query that is already past the seal could otherwise run after the rollback, and commit by itself.
    while (this.queriesUnderWay > 0) await new Promise((resolve) => setTimeout(resolve, 5));
    if (!this.runner.isReleased) await this.connection.rollBack();
    await this.end('AfterTransactionRollback');
  }

  private async end(event: 'AfterTransactionCommit' | 'AfterTransactionRollback'): Promise<void> {
    this.open = false;
    Object.assign(this.runner, { isTransactionActive: false, transactionDepth: 0 });
    await this.runner.releasePostgresConnection(this.connection.broken);
    // The outcome stands, so a failing TypeORM subscriber must not be taken for a failed commit.
    await this.runner.broadcaster.broadcast(event).catch((error: unknown) => {
      this.runner.dataSource.logger.log('warn', `A subscriber to ${event} failed: ${String(error)}`);
    });
  }

  private checkedConnection(): Connection {
    if (!this.open) throw notAwaited();
    if (this.runner.isReleased) throw new DatabaseError(new Error('the connection was lost'));
    return this.connection;
  }
}

function notAwaited(): UsageError {
  return new UsageError('not-awaited', 'A query outlived the command that started it. Await it.');
}

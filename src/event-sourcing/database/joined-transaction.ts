import type { ClientBase } from 'pg';
import type { EntityManager, EntitySubscriberInterface, QueryRunner, TransactionCommitEvent } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { Connection, type Preparation } from './connection.js';
import { DURABLE } from './own-transaction.js';
import type { Statement, TextRow } from './statement.js';
import type { Transaction } from './transaction.js';

/** What waits for a caller's commit, with the nesting depth whose rollback would undo it. */
const waiting = new WeakMap<QueryRunner, { depth: number; committed: () => void }[]>();

function depthOf(runner: QueryRunner): number {
  return (runner as unknown as { transactionDepth: number }).transactionDepth;
}

/** Follows the transactions that commands have joined to their end. */
const watcher: EntitySubscriberInterface = {
  async beforeTransactionCommit({ queryRunner }: TransactionCommitEvent): Promise<void> {
    // Fails if an error was swallowed, after which COMMIT would roll back and TypeORM would not notice.
    if (waiting.has(queryRunner)) await queryRunner.query('SELECT 1');
  },
  afterTransactionCommit({ queryRunner }: TransactionCommitEvent): void {
    const entries = waiting.get(queryRunner) ?? [];
    for (const entry of entries) entry.depth = Math.min(entry.depth, depthOf(queryRunner));
    if (queryRunner.isTransactionActive) return;
    waiting.delete(queryRunner);
    for (const { committed } of entries) committed();
  },
  afterTransactionRollback({ queryRunner }: TransactionCommitEvent): void {
    const left = waiting.get(queryRunner)?.filter(({ depth }) => depth <= depthOf(queryRunner));
    if (left?.length) waiting.set(queryRunner, left);
    else waiting.delete(queryRunner);
  },
};

/** A savepoint in a transaction that the caller opened, so that a failed attempt leaves the rest intact. */
export class JoinedTransaction implements Transaction {
  open = true;

  private constructor(
    readonly manager: EntityManager,
    private readonly runner: QueryRunner,
    private readonly connection: Connection,
  ) {}

  static async join(manager: EntityManager, preparation: Preparation): Promise<JoinedTransaction> {
    const runner = manager.queryRunner;
    if (!runner?.isTransactionActive) {
      throw new UsageError(
        'no-transaction',
        'To join a transaction, pass the manager of dataSource.transaction().',
      );
    }
    const connection = new Connection((await runner.connect()) as ClientBase, preparation);
    const [[[isolation]]] = await connection.send([{ text: 'SHOW transaction_isolation' }]);
    if (isolation !== 'read committed') {
      throw new UsageError(
        'wrong-isolation',
        `A command can join only a READ COMMITTED transaction: in a ${isolation} one it cannot see conflicts.`,
      );
    }
    await connection.query('SAVEPOINT annals_command');
    const { subscribers } = runner.dataSource;
    if (!subscribers.includes(watcher)) subscribers.push(watcher);
    return new JoinedTransaction(manager, runner, connection);
  }

  query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return this.connection.query(text, values);
  }

  send(statements: readonly Statement[]): Promise<TextRow[][]> {
    return this.connection.send(statements);
  }

  /** The manager is the caller's, who goes on using it. */
  seal(): void {
    if (this.runner.isTransactionActive && !this.runner.isReleased) return;
    throw new UsageError('not-awaited', 'A command outlived the transaction that it joined. Await it.');
  }

  async commit(statements: readonly Statement[] = []): Promise<TextRow[][]> {
    this.seal();
    const results = await this.send([DURABLE, ...statements, { text: 'RELEASE SAVEPOINT annals_command' }]);
    this.open = false;
    return results.slice(1, -1);
  }

  /** Takes the work back and stays open, so that it can be read from even after an SQL error. */
  async undo(): Promise<void> {
    if (this.open && !this.runner.isReleased)
      await this.connection.rollBack('ROLLBACK TO SAVEPOINT annals_command');
  }

  async rollback(): Promise<void> {
    if (!this.open) return;
    this.open = false;
    if (this.runner.isReleased) return;
    await this.connection.rollBack('ROLLBACK TO SAVEPOINT annals_command; RELEASE SAVEPOINT annals_command');
  }

  /** Calls back once the caller has committed, and never if this work is rolled back. */
  whenCallerCommits(committed: () => void): void {
    const entries = waiting.get(this.runner) ?? [];
    entries.push({ depth: depthOf(this.runner), committed });
    waiting.set(this.runner, entries);
  }
}

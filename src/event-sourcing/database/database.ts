import type { Pool, PoolClient } from 'pg';
import type { DataSource, EntityManager } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { currentScope, inScope, ROOT_SCOPE } from '../scope.js';
import { Connection, type Preparation } from './connection.js';
import {
  DatabaseError,
  SERIALIZATION_FAILURE,
  sqlStateOf,
  UNKNOWN_PREPARED_STATEMENT,
} from './database-error.js';
import { JoinedTransaction } from './joined-transaction.js';
import { BEGIN, COMMIT, DURABLE, OwnTransaction } from './own-transaction.js';
import type { Statement, TextRow } from './statement.js';
import type { Queryable, Transaction } from './transaction.js';

type Checkout = [PoolClient, (error?: Error) => void];

const MAX_ATTEMPTS = 10;

/** Outside a transaction, statements run at the host's default isolation level, where a race fails them. */
function isWorthRepeating(error: unknown): boolean {
  const sqlState = sqlStateOf(error);
  return sqlState === UNKNOWN_PREPARED_STATEMENT || sqlState === SERIALIZATION_FAILURE;
}

/** A new connection can die before whoever asked for it listens, and that would end the process. */
function outliveErrors(client: PoolClient): void {
  client.on('error', () => undefined);
}

/**
 * The host's connection pool. Once the current unit of work has a transaction, its queries run there,
 * so that it never waits for a second connection.
 */
export class Database implements Queryable {
  /** What each transaction that stays open between round trips begins with. */
  opening: () => Statement[] = () => [];
  private readonly preparation: Preparation;

  constructor(
    readonly dataSource: DataSource,
    preparedStatements = true,
  ) {
    const { type } = dataSource.options;
    if (type !== 'postgres') throw new UsageError('not-postgres', `Annals needs PostgreSQL, not ${type}.`);
    this.preparation = { enabled: preparedStatements };
    const { master } = dataSource.driver as { master?: Pool };
    if (master && !master.listeners('connect').includes(outliveErrors)) master.on('connect', outliveErrors);
  }

  /** The transaction of the current unit of work, if it has one. */
  get ambient(): Transaction | undefined {
    const scope = currentScope();
    const transaction = scope.unit?.transaction ?? scope.transaction;
    return transaction?.open && transaction.manager.dataSource === this.dataSource ? transaction : undefined;
  }

  query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return this.run((target) => target.query(text, values));
  }

  send(statements: readonly Statement[]): Promise<TextRow[][]> {
    return this.run((target) => target.send(statements));
  }

  /** Runs the statements as a transaction of their own, in one round trip. */
  commit(statements: readonly Statement[], durable = DURABLE): Promise<TextRow[][]> {
    return this.borrow(async (connection) => {
      try {
        return (await connection.send([BEGIN, durable, ...statements, COMMIT])).slice(2, -1);
      } catch (error) {
        await connection.rollBack();
        throw error;
      }
    });
  }

  begin(opening = this.opening): Promise<Transaction> {
    // A connection that the pool opens now would otherwise keep this command's scope alive.
    return inScope(ROOT_SCOPE, () => OwnTransaction.begin(this.dataSource, this.preparation, opening));
  }

  join(manager: EntityManager): Promise<JoinedTransaction> {
    return JoinedTransaction.join(manager, this.preparation);
  }

  async transaction<T>(work: (transaction: Transaction) => Promise<T>, opening = this.opening): Promise<T> {
    const transaction = await this.begin(opening);
    try {
      const result = await work(transaction);
      await transaction.commit();
      return result;
    } finally {
      await transaction.rollback();
    }
  }

  /** Runs work that is no command so that all it reads through this class, the store included, is read there. */
  within<T>(transaction: Transaction, work: () => Promise<T>): Promise<T> {
    return inScope({ ...ROOT_SCOPE, transaction }, work);
  }

  private run<T>(work: (target: Queryable) => Promise<T>): Promise<T> {
    const { unit } = currentScope();
    const now = (): Promise<T> => {
      const { ambient } = this;
      return ambient ? work(ambient) : this.borrow(work);
    };
    // A transaction that is still opening may be about to take the pool's last connection.
    return unit?.connected && !unit.transaction ? unit.open().then(now, now) : now();
  }

  private async borrow<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    const [client, release] = await inScope(ROOT_SCOPE, () => this.checkOut());
    const connection = new Connection(client, this.preparation);
    // Without a listener, a connection that dies while it is checked out ends the process.
    const onError = (error: Error): void => void (connection.broken = new DatabaseError(error));
    client.on('error', onError);
    try {
      for (let attempt = 1; ; attempt++) {
        try {
          return await work(connection);
        } catch (error) {
          if (attempt === MAX_ATTEMPTS || !isWorthRepeating(error)) throw error;
        }
      }
    } finally {
      release(connection.broken);
      client.off('error', onError);
    }
  }

  private checkOut(): Promise<Checkout> {
    return (this.dataSource.driver.obtainMasterConnection() as Promise<Checkout>).catch((error: unknown) => {
      throw new DatabaseError(error);
    });
  }
}

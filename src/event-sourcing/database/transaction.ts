import type { EntityManager } from 'typeorm';
import type { Statement, TextRow } from './statement.js';

/** Where SQL can run: in a transaction, or on any pooled connection. */
export interface Queryable {
  query<Row>(text: string, values?: unknown[]): Promise<Row[]>;
  /** Several statements in one round trip. */
  send(statements: readonly Statement[]): Promise<TextRow[][]>;
}

/** An open READ COMMITTED transaction: Annals' own, or a savepoint in one that the caller opened. */
export interface Transaction extends Queryable {
  readonly manager: EntityManager;
  readonly open: boolean;
  /** Refuses further use of `manager`, and fails if work on it is still under way. */
  seal(): void;
  /** Runs the statements and commits, in one round trip. */
  commit(statements?: readonly Statement[]): Promise<TextRow[][]>;
  /** Never throws, and does nothing after a commit. */
  rollback(): Promise<void>;
}

import type { Statement } from '../../database/statement.js';
import type { Transaction } from '../../database/transaction.js';
import type { RowChange } from '../../projections/row-change.js';

/** The part of a write that only PostgreSQL can carry out. */
export interface SqlWork {
  /** The write goes into this transaction and commits it. Without one, it can share a commit. */
  readonly transaction?: Pick<Transaction, 'commit'>;
  /** The state of the projections that the row changes were made for. */
  readonly epoch?: number;
  readonly rows: readonly RowChange[];
  /** Run after the row changes. They may run again if a shared commit fails. */
  readonly statements: readonly Statement[];
}

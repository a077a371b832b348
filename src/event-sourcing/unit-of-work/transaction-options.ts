import type { EntityManager } from 'typeorm';
import { invalidField, UsageError } from '../annals-error.js';
import { assertStreamId } from '../store/stream-id.js';
import type { UnitOfWork } from './unit-of-work.js';

/** How a command, or several as one transaction, is carried out. */
export interface TransactionOptions {
  /** Versions by aggregate id, as the sender saw them. Any other version fails with `StaleVersionError`. */
  readonly expectedVersions?: Readonly<Record<string, number>>;
  /** A repeat with this key, in any process, gets the first result and changes nothing. */
  readonly idempotencyKey?: string;
  /** What must be equal in a repeat. For commands it defaults to their fields. */
  readonly request?: unknown;
  /** The manager of a transaction that the caller opened, and will commit or roll back. */
  readonly join?: EntityManager;
  /** How often to run again after a conflict. */
  readonly retries?: number;
}

export function expectedVersionsOf({ expectedVersions = {} }: TransactionOptions): Map<string, number> {
  const entries = Object.entries(expectedVersions);
  for (const [id, version] of entries) {
    assertStreamId(id, 'stream');
    if (!Number.isSafeInteger(version) || version < 0)
      throw invalidField('The command', 'expectedVersions', 'must be whole numbers');
  }
  return new Map(entries);
}

export function assertFitsInside(unit: UnitOfWork, options: TransactionOptions): void {
  const foreign = options.join && options.join.queryRunner !== unit.transaction?.manager.queryRunner;
  if (!foreign && options.idempotencyKey === undefined && options.expectedVersions === undefined) return;
  throw new UsageError(
    'nested-options',
    'A nested command is part of the outer one. Give idempotencyKey, expectedVersions and join to the outermost.',
  );
}

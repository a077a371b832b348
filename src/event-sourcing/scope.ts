import { AsyncLocalStorage } from 'node:async_hooks';
import type { Transaction } from './database/transaction.js';
import type { Metadata } from './metadata/metadata.js';
import type { RunningCommand, UnitOfWork } from './unit-of-work/unit-of-work.js';

/** What follows a piece of work through its awaits. A scope is never changed, only nested. */
export interface Scope {
  readonly metadata: Metadata;
  readonly unit?: UnitOfWork;
  readonly command?: RunningCommand;
  /** Where work that is no command reads. */
  readonly transaction?: Transaction;
}

export const ROOT_SCOPE: Scope = Object.freeze({ metadata: Object.freeze({}) });

const storage = new AsyncLocalStorage<Scope>();

export function currentScope(): Scope {
  return storage.getStore() ?? ROOT_SCOPE;
}

export function inScope<T>(scope: Scope, work: () => T): T {
  return storage.run(scope, work);
}

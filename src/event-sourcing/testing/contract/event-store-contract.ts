import { appends } from './appends.js';
import { commands } from './commands.js';
import type { ContractCase } from './contract-case.js';
import { races } from './races.js';
import { reads } from './reads.js';
import { streams } from './streams.js';
import { uniqueKeys } from './unique-keys.js';

/** What every `EventStore` must do, for any test runner. Give each case an empty store. */
export const eventStoreContract: readonly ContractCase[] = [
  appends,
  uniqueKeys,
  commands,
  reads,
  streams,
  races,
]
  .flatMap((cases) => Object.entries(cases))
  .map(([name, check]) => ({ name, check: (store, rival = store) => check(store, rival) }));

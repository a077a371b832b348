import { it } from '@jest/globals';
import { InMemoryEventStore } from '../../../src/event-sourcing/index.js';
import { eventStoreContract } from '../../../src/event-sourcing/testing/index.js';

for (const { name, check } of eventStoreContract) it(name, () => check(new InMemoryEventStore()));

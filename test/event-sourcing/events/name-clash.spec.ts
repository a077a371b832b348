import { expect, it } from '@jest/globals';
import { DomainEvent } from '../../../src/event-sourcing/index.js';
import { createDatabase } from '../../support/database.js';
import { startHost } from '../../support/host.js';

it('fails at start, and names both, when two classes claim one stored name', async () => {
  DomainEvent('test.Twin')(class Castor {});
  DomainEvent('test.Twin')(class Pollux {});
  const database = await createDatabase();
  await expect(startHost(database.url, {}).finally(database.drop)).rejects.toThrow(
    /Castor and Pollux .* "test.Twin"/,
  );
});

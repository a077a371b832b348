import { afterEach, expect } from '@jest/globals';
import { EventLog } from '../../src/event-sourcing/index.js';
import { openApp } from '../support/app.js';
import { startCluster } from '../support/database.js';
import { dumpPrograms, restoreDump, startDumpableCluster } from '../support/dump.js';
import { itWith } from '../support/installed.js';

const cleanUps: (() => Promise<void>)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

itWith(...dumpPrograms)(
  'carries on writing and reading after a pg_dump is restored into another cluster',
  async () => {
    const [source, target] = [await startDumpableCluster(), await startCluster()];
    cleanUps.push(source.destroy, target.destroy);
    const before = await openApp({ DATABASE_URL: source.url });
    cleanUps.push(before.close);
    const { id } = await before.admin.ok('POST', '/api/customers', { name: 'Ada', email: 'ada@example.com' });
    const customers = await before.admin.all('/api/customers');
    const { items: history } = await before.nest.get(EventLog).read();

    await restoreDump(target.url, await source.dump());

    const after = await openApp({ DATABASE_URL: target.url });
    cleanUps.push(after.close);
    const log = after.nest.get(EventLog);
    expect(await after.admin.all('/api/customers')).toEqual(customers);
    expect((await log.read({}, { limit: history.length })).items).toEqual(history);

    const namesake = after.admin.ok('POST', '/api/customers', { name: 'Twin', email: 'ada@example.com' });
    await expect(namesake).rejects.toThrow(/409/);
    await after.admin.ok('PATCH', `/api/customers/${id}`, { name: 'Ada King' });
    expect(await after.admin.all('/api/customers')).toMatchObject([{ id, name: 'Ada King' }]);
    const { items: later } = await log.read({ afterPosition: history.at(-1)!.position });
    expect(later.at(-1)).toMatchObject({ streamId: id, version: 2 });
  },
  180_000,
);

import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { Projections } from '../../src/event-sourcing/index.js';
import { openApp, type App } from '../support/app.js';
import { query } from '../support/database.js';

let app: App;
beforeAll(async () => void (app = await openApp()));
afterAll(() => app.close());

it('rebuilds the customer list with the same rows and indexes, and searches it', async () => {
  const ids: string[] = [];
  for (const name of ['Émile Zola', 'Zebra', 'Archived Zebra', 'Erased Zebra'])
    ids.push((await app.admin.ok('POST', '/api/customers', { name })).id);
  await app.admin.ok('DELETE', `/api/customers/${ids[2]}`);
  await app.admin.ok('POST', `/api/customers/${ids[3]}/erase`);
  const table = async () => ({
    rows: await query(app.databaseUrl, 'SELECT * FROM crm.customers ORDER BY id'),
    indexes: await query(
      app.databaseUrl,
      `SELECT pg_get_indexdef(indexrelid) AS definition, indisvalid FROM pg_index
       WHERE indrelid = 'crm.customers'::regclass ORDER BY 1`,
    ),
  });
  const before = await table();
  expect(before.indexes).toContainEqual({
    definition: expect.stringContaining('USING gin'),
    indisvalid: true,
  });

  expect(await app.nest.get(Projections).rebuild(['crm.customers'])).toEqual(['crm.customers']);

  expect(await table()).toEqual(before);
  expect(await app.admin.all('/api/customers?q=ebr')).toMatchObject([{ name: 'Zebra' }]);
});

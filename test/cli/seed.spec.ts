import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { Client } from '../support/client.js';
import { createDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { Program, runCli, startApp, stopPrograms } from '../support/process.js';

let database, env;

beforeAll(async () => {
  database = await createDatabase();
  env = { DATABASE_URL: database.url };
});

afterAll(async () => {
  await stopPrograms();
  await database.drop();
});

const events = () => query(database.url, 'SELECT id FROM annals.events ORDER BY position');

it('makes no account when another command opens the app', async () => {
  const { code } = await new Program('test/cli/fixtures/sql-cli.ts', { args: ['sql', 'SELECT 1'], env })
    .exited;
  expect([code, await events()]).toEqual([0, []]);
});

it('adds months of history and three working accounts, tells the passwords, and is safe to repeat', async () => {
  const first = await runCli(['seed', '--json'], env);
  const { customers } = JSON.parse(first.stdout);
  expect(new Set(customers.map((customer) => customer.password)).size).toBe(3);

  const seeded = await events();
  expect(await runCli(['seed', '--json'], env)).toMatchObject({ code: 0, stdout: '{"customers":[]}\n' });
  expect(await events()).toEqual(seeded);

  const app = await startApp(env);
  const [, password] = await app.waitFor(/password: (\S+)\n/);
  const anonymous = new Client(app.url);
  const admin = await anonymous.signIn({ login: 'admin', password });
  expect(await admin.all('/api/customers')).toHaveLength(12);
  const [pipeline] = await admin.all('/api/pipelines');
  const report = await admin.ok('GET', `/api/pipelines/${pipeline.id}/report`);
  expect(Math.min(report.open, report.won, report.lost)).toBeGreaterThan(5);
  for (const stage of report.stages) expect(stage.averageSeconds).toBeGreaterThan(86_400);
  await eventually(async () => expect(await admin.all('/api/follow-ups?status=overdue')).not.toEqual([]));
  for (const customer of customers) {
    const client = await anonymous.signIn(customer);
    expect(await client.all('/api/customers')).toMatchObject([{ id: customer.customerId }]);
  }
});

import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { timeline } from '../../src/migrations/timeline.js';
import { createDatabase, query } from '../support/database.js';
import { runCli } from '../support/process.js';

let database;

beforeEach(async () => {
  database = await createDatabase();
});

afterEach(() => database.drop());

async function migrate(...args) {
  const env = { DATABASE_URL: database.url, HOST_DATABASE: database.url };
  const outcome = await runCli(['migrate', ...args, '--json'], env);
  expect(outcome).toMatchObject({ code: 0 });
  return JSON.parse(outcome.stdout);
}

const exists = async (table) =>
  (await query(database.url, 'SELECT to_regclass($1) AS t', [table]))[0].t !== null;

it('migrates the app without making read models or accounts', async () => {
  expect((await migrate()).applied).toHaveLength(timeline.length);
  expect(await exists('crm.customers')).toBe(false);
  expect(await query(database.url, 'SELECT FROM annals.events')).toEqual([]);
});

it("shows, runs and reverts a host's migrations without starting it", async () => {
  const host = ['--app', join(import.meta.dirname, 'fixtures/annals-host.module.ts')];
  const { applied, pending } = await migrate('status', ...host);
  expect([applied, pending.at(-1)]).toEqual([[], 'CreateNotes1900000000000']);

  expect(await migrate(...host)).toEqual({ applied: pending });
  expect(await exists('notes')).toBe(true);

  expect(await migrate('revert', ...host)).toEqual({ reverted: pending.at(-1) });
  expect(await exists('notes')).toBe(false);
  expect(await migrate('status', ...host)).toEqual({
    applied: pending.slice(0, -1),
    pending: pending.slice(-1),
  });
});

it('does not take a misspelt subcommand for a run', async () => {
  expect((await runCli(['migrate', 'stauts'], { DATABASE_URL: database.url })).code).toBe(1);
  expect(await exists('annals.events')).toBe(false);
});

import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openApp, type App } from '../support/app.js';
import { createDatabase, query, type TestDatabase } from '../support/database.js';
import { Program, runCli, stopPrograms } from '../support/process.js';

const NAME = 'Ada \u202egnik';
const CLIENT = { login: 'ada-client', password: 'a password of her own' };
let app: App, copy: TestDatabase, folder: string, ada: string;

const annals = (url: string, ...args: string[]) => runCli(args, { DATABASE_URL: url });
const values = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const register = async (name: string, email: string) =>
  (await app.admin.ok('POST', '/api/customers', { name, email })).id;

beforeAll(async () => {
  [app, copy, folder] = await Promise.all([
    openApp(),
    createDatabase(),
    mkdtemp(join(tmpdir(), 'annals-export-')),
  ]);
  ada = await register(NAME, 'ada@example.com');
  await app.admin.ok('POST', '/api/accounts', { ...CLIENT, role: 'client', customerId: ada });
});

afterAll(async () => {
  await stopPrograms();
  await Promise.all([app.close(), copy.drop(), rm(folder, { recursive: true })]);
});

it('lists events without secrets, and with no character that a terminal would act on', async () => {
  const { code, stdout } = await annals(app.databaseUrl, 'events', 'list', '--all');
  expect([code, stdout]).toEqual([0, expect.stringContaining('Ada \\u202egnik')]);
  expect(stdout).toContain('[filtered]');
  expect(stdout).not.toMatch(/argon2|\u202e/);
});

it('tails what matches from now on, until it is stopped', async () => {
  const args = ['events', 'tail', '--json', '--type', 'crm.CustomerRegistered'];
  const tail = new Program('src/cli/main.ts', { args, env: { DATABASE_URL: app.databaseUrl } });
  await tail.waitFor(/Following the log/);
  await app.signInAs('staff');
  const streamId = await register('Grace', 'grace@example.com');
  await tail.waitFor(/Grace/);
  const { code, stdout } = await tail.stop('SIGINT');
  expect([code, values(stdout)]).toMatchObject([0, [{ streamId, version: 1, data: { name: 'Grace' } }]]);
});

it('refuses a time that would depend on the machine', async () => {
  const { code, stderr } = await annals(app.databaseUrl, 'events', 'list', '--from', '2026-03-01T12:00');
  expect([code, stderr]).toEqual([1, expect.stringContaining('2026-03-01T12:00Z')]);
});

it('moves the app to another database, where it carries on and verifies', async () => {
  const file = join(folder, 'history.jsonl');
  const exported = await annals(app.databaseUrl, 'events', 'export', file, '--json');
  expect(exported).toMatchObject({ code: 0, stderr: expect.stringMatching(/events: \d+ so far/) });
  expect((await stat(file)).mode & 0o777).toBe(0o600);

  const importing = new Program('src/cli/main.ts', {
    args: ['events', 'import', '-', '--json'],
    env: { DATABASE_URL: copy.url },
  });
  importing.child.stdin!.end(await readFile(file));
  expect(values((await importing.exited).stdout)).toEqual([
    { file: '-', counts: values(exported.stdout)[0].counts },
  ]);

  const moved = await openApp({ DATABASE_URL: copy.url });
  try {
    expect(await moved.admin.all('/api/customers')).toEqual(await app.admin.all('/api/customers'));
    const client = await moved.anonymous.signIn(CLIENT);
    expect(await client.all('/api/customers')).toMatchObject([{ name: NAME }]);
    await moved.admin.ok('PATCH', `/api/customers/${ada}`, { name: 'Ada King' });
  } finally {
    await moved.close();
  }
  expect(await annals(copy.url, 'verify')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('events: ok'),
  });

  await query(copy.url, 'DELETE FROM annals.unique_keys WHERE stream_id = $1', [ada]);
  const { code, stdout } = await annals(copy.url, 'verify', '--json');
  expect([code, values(stdout)]).toMatchObject([
    1,
    [
      { check: 'unique-keys', streamId: ada },
      { ok: false, mismatches: { 'unique-keys': 1, versions: 0 } },
    ],
  ]);
}, 240_000);

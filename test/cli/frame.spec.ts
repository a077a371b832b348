import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { createDatabase } from '../support/database.js';
import { Program, runCli, stopPrograms } from '../support/process.js';

const host = join(import.meta.dirname, 'fixtures/host.module.ts');
let database;

beforeAll(async () => {
  database = await createDatabase();
});

afterAll(async () => {
  await stopPrograms();
  await database.drop();
});

const onHost = (file, args, env = {}) =>
  new Program(file, { args: [...args, '--app', host], env: { HOST_DATABASE: database.url, ...env } });
const sql = (...args) => onHost('test/cli/fixtures/sql-cli.ts', ['sql', ...args]).exited;

it("works on a host's module, and prints only the result", async () => {
  expect(await sql('SELECT 1 AS id')).toMatchObject({ code: 0, stdout: '1 rows\n' });
  expect(await sql('SELECT 1 AS id', '--json')).toMatchObject({ code: 0, stdout: '[{"id":1}]\n' });
});

it('reports a failure as JSON too', async () => {
  const { code, stdout } = await sql('TABLE absent', '--json');
  expect([code, JSON.parse(stdout)]).toEqual([
    1,
    { error: 'relation "absent" does not exist', code: 'failed' },
  ]);
});

it('says where it serves, and refuses a port that is taken', async () => {
  const server = onHost('src/cli/main.ts', ['serve', '--json'], { PORT: '0' });
  const { url } = JSON.parse((await server.waitFor(/^\{.*\}$/m))[0]);

  const second = await onHost('src/cli/main.ts', ['serve'], { PORT: new URL(url).port }).exited;
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('it is in use') });
});

it.each([
  [['frobnicate'], {}, "unknown command 'frobnicate'"],
  [['serve', '--app', 'absent.js'], {}, 'absent.js, which does not exist'],
  [
    ['serve', '--app', join(import.meta.dirname, '../support/eventually.ts')],
    {},
    'must export its Nest module',
  ],
  [['serve'], { PORT: 'http' }, 'PORT must be a whole number'],
])('explains why %j fails', async (args, env, message) => {
  expect(await runCli(args, env)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});

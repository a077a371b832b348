import { afterAll, beforeAll, expect, it } from '@jest/globals';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { query } from '../support/database.js';
import { Program, runCli, stopPrograms } from '../support/process.js';

let folder, env;

beforeAll(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'annals-with-postgres-'));
  fs.chmodSync(folder, 0o755);
  // Neither of the last two is the command's concern.
  env = { DATA_DIR: join(folder, 'data'), DATABASE_URL: 'replaced', PORT: 'a named pipe' };
});

afterAll(async () => {
  await stopPrograms();
  fs.rmSync(folder, { recursive: true });
});

const isRunning = () => fs.existsSync(join(env.DATA_DIR, 'postgres/postmaster.pid'));
const node = (script) => ['with-postgres', '--', process.execPath, '-e', script];
const sql = (text) => `
  const client = new (require(${JSON.stringify(createRequire(import.meta.url).resolve('pg'))}).Client)(process.env.DATABASE_URL);
  client.connect().then(() => client.query(${JSON.stringify(text)})).then(({ rows }) => {
    console.log(JSON.stringify(rows));
    process.exit(3);
  });`;

it("keeps data between runs and out of git, and ends with the command's exit code", async () => {
  await runCli(node(sql('CREATE TABLE kept AS SELECT 7 AS n')), env);

  expect(await runCli(node(sql('SELECT n FROM kept')), env)).toMatchObject({
    code: 3,
    stdout: '[{"n":7}]\n',
  });
  expect(fs.readFileSync(join(env.DATA_DIR, '.gitignore'), 'utf8')).toBe('*\n');
  expect(isRunning()).toBe(false);
});

it('passes a signal on, and keeps the server until the command has ended', async () => {
  const script = `
    process.on('SIGTERM', () => { ${sql('SELECT 1 AS last')} });
    setInterval(() => {}, 1000);
    console.log(process.env.DATABASE_URL);`;
  const program = new Program('src/cli/main.ts', { args: node(script), env });
  const [, url] = await program.waitFor(/(postgres:\S+)\n/);

  expect((await runCli(node('console.log(process.env.DATABASE_URL)'), env)).stdout).toBe(`${url}\n`);
  expect(await query(url, 'SELECT 1 AS n')).toEqual([{ n: 1 }]);
  expect(await program.stop()).toMatchObject({ code: 3, stdout: expect.stringContaining('[{"last":1}]') });
  expect(isRunning()).toBe(false);
});

it('tells that a signal ended the command, as a shell does', async () => {
  expect((await runCli(node("process.kill(process.pid, 'SIGKILL')"), env)).code).toBe(137);
});

it('names a program that cannot be run, and stops the server', async () => {
  const { code, stderr } = await runCli(['with-postgres', 'no-such-program'], env);

  expect([code, stderr]).toEqual([1, expect.stringContaining('Cannot run no-such-program')]);
  expect(isRunning()).toBe(false);
});

import { existsSync } from 'node:fs';
import { chmod, mkdtemp, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { Cluster } from '../../src/platform/embedded-database/cluster.js';
import { packagedBinaries } from '../../src/platform/embedded-database/packaged-binaries.js';
import { serverAccount } from '../../src/platform/embedded-database/server-account.js';
import { createDatabase, query } from '../support/database.js';
import { itWith } from '../support/installed.js';
import { Program, runCli, startApp, stopPrograms } from '../support/process.js';
import { startProbe } from './fixtures/probe.js';

let folder, bin, DATA_DIR, pidFile;

beforeEach(async () => {
  // Mode 0700: under root, the server's user cannot pass it.
  folder = await mkdtemp(join(tmpdir(), 'annals-private-'));
  DATA_DIR = join(folder, 'my data');
  pidFile = join(DATA_DIR, 'postgres/postmaster.pid');
  // Not under TMPDIR, which the server's user may be unable to enter.
  bin = await mkdtemp('/tmp/annals-bin-');
  await chmod(bin, 0o755);
});

afterEach(async () => {
  await stopPrograms();
  if (existsSync(pidFile)) await (await Cluster.open(DATA_DIR)).stop();
  for (const made of [folder, bin]) await rm(made, { recursive: true });
});

it('serves the app with no set-up, and stops with it', async () => {
  const app = await startApp({ DATA_DIR });
  expect((await fetch(`${app.url}/health`)).status).toBe(200);

  expect((await app.stop('SIGINT')).code).toBe(0);
  expect(existsSync(pidFile)).toBe(false);
});

it('is durable, speaks UTF-8, and is closed to others', async () => {
  const app = await startProbe({ DATA_DIR });
  const [server] = await app.sql(`
    SELECT current_setting('fsync') AS fsync, current_setting('synchronous_commit') AS sync, lower('É'),
           current_setting('listen_addresses') AS address, inet_server_port() AS port`);

  expect(server).toMatchObject({ fsync: 'on', sync: 'on', lower: 'é', address: '127.0.0.1' });
  await expect(query(`postgres://annals:wrong@127.0.0.1:${server.port}/annals`, '')).rejects.toThrow(
    /password/,
  );
  expect((await stat(join(DATA_DIR, 'password'))).mode & 0o077).toBe(0);
});

it('outlasts requests and shutdown hooks on SIGTERM, while new requests are refused', async () => {
  const app = await startProbe({ DATA_DIR });
  const slow = app.post('/slow');
  await app.waitFor(/slow request began/);
  const stopped = app.stop();
  await app.waitFor(/Stopping/);

  await expect(app.get('/health')).rejects.toThrow('fetch failed');
  expect(await (await slow).json()).toEqual([{ done: 1 }]);
  expect(await stopped).toMatchObject({ code: 0, stdout: expect.stringContaining('database still there') });
  expect(existsSync(pidFile)).toBe(false);
});

it.each(['the app', 'the app and the server'])('keeps its data after kill -9 of %s', async (victims) => {
  const killed = await startProbe({ DATA_DIR });
  await killed.sql('CREATE TABLE notes AS SELECT 1 AS id');
  await killed.stop('SIGKILL');
  if (victims.includes('server')) process.kill(Number.parseInt(await readFile(pidFile, 'utf8')), 'SIGKILL');

  const app = await startProbe({ DATA_DIR });
  expect(await app.sql('TABLE notes')).toEqual([{ id: 1 }]);
  await app.stop();
  expect(existsSync(pidFile)).toBe(false);
});

it('is shared by processes that start together, and stopped by the last', async () => {
  const [one, other] = await Promise.all([startProbe({ DATA_DIR }), startProbe({ DATA_DIR })]);
  await one.sql('CREATE TABLE notes AS SELECT 1 AS id');
  await one.stop();

  const args = [
    'sql',
    'TABLE notes',
    '--json',
    '--app',
    join(import.meta.dirname, 'fixtures/probe.module.ts'),
  ];
  const cli = await new Program('test/cli/fixtures/sql-cli.ts', { args, env: { DATA_DIR } }).exited;
  expect(cli).toMatchObject({ code: 0, stdout: expect.stringContaining('[{"id":1}]') });

  expect(await other.sql('TABLE notes')).toEqual([{ id: 1 }]);
  await other.stop();
  expect(existsSync(pidFile)).toBe(false);
});

it('is stopped again when the app fails to start', async () => {
  const broken = join(import.meta.dirname, 'fixtures/broken.module.ts');
  const outcome = await runCli(['serve', '--app', broken], { DATA_DIR, PORT: '0' });

  expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining('error: Wired wrongly') });
  expect([existsSync(DATA_DIR), existsSync(pidFile)]).toEqual([true, false]);
});

it('refuses programs that are missing or of another major version, and names them', async () => {
  const start = () => runCli(['migrate'], { DATA_DIR, POSTGRES_BIN: bin });
  expect(await start()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/POSTGRES_BIN must be.*PostgreSQL 18.*initdb cannot be run/),
  });

  await writeFile(join(bin, 'initdb'), '#!/bin/sh\necho "initdb (PostgreSQL) 17.2"', { mode: 0o755 });
  expect(await start()).toMatchObject({ code: 1, stderr: expect.stringContaining('(PostgreSQL) 17.2') });
  expect(existsSync(join(DATA_DIR, 'postgres'))).toBe(false);
});

itWith(join(process.env.POSTGRES_BIN || '/usr/lib/postgresql/18/bin', 'postgres'))(
  'runs the programs of an installed PostgreSQL, on a folder that others have made',
  async () => {
    const packaged = await startProbe({ DATA_DIR, POSTGRES_BIN: await packagedBinaries(serverAccount()) });
    await packaged.sql('CREATE TABLE notes AS SELECT 1 AS id');
    const build = await packaged.sql('SELECT version()');
    await packaged.stop();

    const installed = await startProbe({ DATA_DIR });
    expect(await installed.sql('SELECT version()')).not.toEqual(build);
    expect(await installed.sql('TABLE notes')).toEqual([{ id: 1 }]);
  },
);

it('is left alone when .env names a server, and the environment wins over that file', async () => {
  const database = await createDatabase();
  await writeFile(join(folder, '.env'), `DATABASE_URL=${database.url}\nPORT=wrong\n`);
  const app = await startProbe({ DATA_DIR }, folder);

  expect(await app.sql('SELECT current_database()')).toEqual(
    await query(database.url, 'SELECT current_database()'),
  );
  expect(existsSync(DATA_DIR)).toBe(false);
  await app.stop();
  await database.drop();
});

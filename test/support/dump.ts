import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chown, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { freePort } from '../../src/platform/embedded-database/free-port.js';
import { serverAccount } from '../../src/platform/embedded-database/server-account.js';

// The oldest supported server: its dumps open in every later one.
const bin = '/usr/lib/postgresql/15/bin';

/** The programs that this file runs. */
export const dumpPrograms = ['initdb', 'pg_ctl', 'pg_dump', 'psql'].map((name) => join(bin, name));

/** Starts a PostgreSQL 15 with an empty database. `dump()` gives what a plain `pg_dump` prints. */
export async function startDumpableCluster() {
  const account = serverAccount();
  // Not under TMPDIR, which the server's account may be unable to enter.
  const folder = await mkdtemp('/tmp/annals-pg15-');
  const server = (program: string, ...args: string[]) =>
    run(program, ['--pgdata=data', ...args], { ...account, cwd: folder });
  const destroy = async () => {
    await server('pg_ctl', 'stop', '--mode=immediate').catch(() => undefined);
    await rm(folder, { recursive: true, force: true });
  };

  try {
    const password = randomUUID();
    await writeFile(join(folder, 'password'), password);
    if (account)
      for (const path of ['.', 'password']) await chown(join(folder, path), account.uid, account.gid);
    const access = ['--username=annals', '--pwfile=password', '--auth=scram-sha-256'];
    await server('initdb', ...access, '--encoding=UTF8', '--locale=C.UTF-8', '--no-sync');
    const port = await freePort();
    const options = `-h 127.0.0.1 -p ${port} -c unix_socket_directories= -c fsync=off`;
    await server('pg_ctl', 'start', '--wait', '--log=log', `--options=${options}`);
    const url = `postgres://annals:${password}@127.0.0.1:${port}/postgres`;
    return { url, dump: (...args: string[]) => run('pg_dump', [...args, url]), destroy };
  } catch (error) {
    await destroy();
    throw error;
  }
}

/** Feeds a dump to `psql`, and fails at its first error. */
export async function restoreDump(url: string, dump: string): Promise<void> {
  await run('psql', ['--no-psqlrc', '--quiet', '--set=ON_ERROR_STOP=1', url], {}, dump);
}

function run(program: string, args: string[], options = {}, input?: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const all = { env: { PATH: process.env.PATH }, maxBuffer: Infinity, ...options };
    const child = execFile(join(bin, program), args, all, (error, stdout, stderr) =>
      error ? reject(new Error(`${program} failed: ${stderr}`)) : resolve(stdout),
    );
    child.stdin!.on('error', () => undefined).end(input);
  });
}

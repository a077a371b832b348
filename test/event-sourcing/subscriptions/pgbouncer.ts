import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../../src/platform/embedded-database/free-port.js';
import { query } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { findProgram } from '../../support/installed.js';

/** PgBouncer in transaction mode, in front of one test database. */
export async function startPgBouncer(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const folder = await mkdtemp(join(tmpdir(), 'annals-pgbouncer-'));
  const port = await freePort();
  const [users, settings] = [join(folder, 'users.txt'), join(folder, 'pgbouncer.ini')];
  await writeFile(users, `"${decodeURIComponent(url.username)}" "${decodeURIComponent(url.password)}"\n`);
  await writeFile(
    settings,
    `[databases]
${url.pathname.slice(1)} = host=${url.hostname} port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = ${users}
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
`,
  );
  // It refuses to run as root, and reads its files again as the user that it becomes.
  const asRoot = process.getuid?.() === 0;
  if (asRoot) await chmod(folder, 0o711);
  const args = [...(asRoot ? ['--user', 'nobody'] : []), settings];
  const child = spawn(findProgram('pgbouncer')!, args, { stdio: 'ignore' });
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGKILL');
    await exited;
    await rm(folder, { recursive: true });
  };
  url.host = `127.0.0.1:${port}`;
  await eventually(() => query(url.href, 'SELECT 1')).catch(async (error) => {
    await stop();
    throw error;
  });
  return { url: url.href, stop };
}

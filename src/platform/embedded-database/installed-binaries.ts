import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ServerAccount } from './server-account.js';

/** A data folder belongs to one major version, and opens with any build of it. */
const MAJOR = '18';
const DEBIAN = `/usr/lib/postgresql/${MAJOR}/bin`;

/** The folder of a PostgreSQL that is installed on this machine: the chosen one, or else Debian's. */
export function installedBinaries(
  chosen: string | undefined,
  account: ServerAccount | undefined,
): string | undefined {
  if (chosen === undefined) return existsSync(DEBIAN) && !faultOf(DEBIAN, account) ? DEBIAN : undefined;
  const fault = faultOf(chosen, account);
  if (!fault) return chosen;
  throw new Error(`POSTGRES_BIN must be the folder of the programs of PostgreSQL ${MAJOR}, but ${fault}.`);
}

function faultOf(bin: string, account: ServerAccount | undefined): string | undefined {
  for (const program of ['initdb', 'pg_ctl', 'postgres']) {
    const path = join(bin, program);
    const { error, stdout, stderr } = spawnSync(path, ['--version'], {
      ...account,
      cwd: '/',
      env: { SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
      encoding: 'utf8',
    });
    if (error) return `${path} cannot be run${account ? ` by user ${account.uid}` : ''} (${error.message})`;
    if (/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1] !== MAJOR)
      return `${path} answers "${(stdout || stderr).trim()}"`;
  }
  return undefined;
}

import { spawnSync } from 'node:child_process';

/** The operating-system user that PostgreSQL's programs run as. */
export interface ServerAccount {
  readonly uid: number;
  readonly gid: number;
}

/** PostgreSQL refuses to run as root, so root needs another account. Anyone else keeps their own. */
export function serverAccount(): ServerAccount | undefined {
  if (process.getuid?.() !== 0) return undefined;
  for (const name of ['postgres', 'nobody']) {
    const uid = idOf('-u', name);
    if (uid > 0) return { uid, gid: idOf('-g', name) };
  }
  throw new Error(
    'PostgreSQL cannot run as root, and there is no user "postgres" or "nobody" to run it as. ' +
      'Run as an ordinary user, or set DATABASE_URL.',
  );
}

function idOf(kind: '-u' | '-g', name: string): number {
  return Number.parseInt(spawnSync('id', [kind, name], { encoding: 'utf8' }).stdout, 10);
}

import { randomBytes } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import type { PostgresPrograms } from './postgres-programs.js';

/** Makes a data folder with the user and database `annals`. It appears whole or not at all. */
export async function createCluster(
  programs: PostgresPrograms,
  data: string,
  passwordFile: string,
  durable: boolean,
): Promise<void> {
  const password = randomBytes(24).toString('hex');
  await writeFile(passwordFile, password, { mode: 0o600, flush: true });

  const draft = `${data}.draft`;
  await rm(draft, { recursive: true, force: true, maxRetries: 10 });
  await programs.makeDataFolder(draft);
  await programs.run('initdb', draft, [
    '--username=annals',
    '--auth-local=reject',
    '--auth-host=scram-sha-256',
    '--encoding=UTF8',
    // Unicode's rules for letter case, whichever locales the machine has.
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    ...(durable ? [] : ['--no-sync']),
  ]);
  // Sent on standard input, so that the password is in no command line and no shared temporary file.
  await programs.run(
    'postgres',
    draft,
    ['--single', '-c', 'exit_on_error=on', '-c', `fsync=${durable}`, 'postgres'],
    `ALTER ROLE annals PASSWORD '${password}'\nCREATE DATABASE annals\n`,
  );
  await rename(draft, data);
}

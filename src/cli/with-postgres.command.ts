import { spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';

/** `annals with-postgres <command...>` */
export function withPostgresCommand(program: Command): void {
  program
    .command('with-postgres')
    .description('run a command with DATABASE_URL set to the embedded PostgreSQL, for development')
    .argument('<command...>', 'the program and its arguments, after -- if it has options')
    .action(withPostgres);
}

async function withPostgres(words: string[]): Promise<void> {
  const { DatabaseServer } = await import('../platform/database/database-server.js');
  const { environment, readSettings } = await import('../platform/settings/read-settings.js');

  // The other settings are the command's, whose PORT or HOST may mean something else.
  const { DATA_DIR, POSTGRES_BIN } = environment();
  const settings = readSettings({ DATA_DIR, POSTGRES_BIN });
  const isNew = !existsSync(settings.dataDir);
  const stop = new AbortController();
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop.abort(signal));
  const server = await DatabaseServer.reach(settings);
  try {
    // The folder holds a password, and lies in a project that does not know of it.
    if (isNew) writeFileSync(join(settings.dataDir, '.gitignore'), '*\n');
    process.exitCode = stop.signal.aborted
      ? codeOf(stop.signal.reason as NodeJS.Signals)
      : await run(words, server.url);
  } finally {
    await server.release();
  }
}

/** Gives the exit code. A signal is passed on, and the server stays until the program has ended. */
function run([file, ...args]: string[], url: string): Promise<number> {
  const child = spawn(file, args, {
    stdio: 'inherit',
    env: { ...process.env, DATABASE_URL: url },
    // On Windows, npm is a batch file.
    shell: process.platform === 'win32',
  });
  for (const signal of ['SIGTERM', 'SIGINT'] as const) process.on(signal, () => child.kill(signal));
  return new Promise((resolve, reject) => {
    child.once('error', (cause) => reject(new Error(`Cannot run ${file}: ${cause.message}`, { cause })));
    child.once('exit', (code, signal) => resolve(code ?? codeOf(signal!)));
  });
}

function codeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

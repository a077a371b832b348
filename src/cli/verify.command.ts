import type { Command } from 'commander';
import type { Finding } from '../event-sourcing/verification/check.js';
import { print } from './print.js';
import { printLine } from './terminal.js';
import { withApplication } from './with-application.js';

/** `annals verify` */
export function verifyCommand(program: Command): void {
  program.command('verify').description('check the store, and name each mismatch').action(verify);
}

async function verify(_options: object, command: Command): Promise<void> {
  const { Verifier } = await import('../event-sourcing/verification/verifier.js');
  const mismatches = await withApplication(command, (app, stop) =>
    app.get(Verifier).run((found) => printLine(command, found, describe(found)), stop),
  );
  const ok = Object.values(mismatches).every((count) => count === 0);
  const lines = Object.entries(mismatches).map(
    ([check, count]) =>
      `${check}: ${count === 0 ? 'ok' : `${count} ${count === 1 ? 'mismatch' : 'mismatches'}`}`,
  );
  print(command, { ok, mismatches }, lines.join('\n'));
  if (!ok) process.exitCode = 1;
}

function describe({ check, streamId, projection, skipped, message }: Finding & { check: string }): string {
  return `${check}  ${streamId ?? projection}  ${skipped ? 'skipped: ' : ''}${message}`;
}

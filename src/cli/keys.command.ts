import type { Command } from 'commander';
import { randomBytes } from 'node:crypto';
import type { KeyRotation, KeyStatus } from '../event-sourcing/index.js';
import { print } from './print.js';
import { withApplication } from './with-application.js';

/** `annals keys generate | status | rotate` */
export function keysCommand(program: Command): void {
  const keys = program.command('keys').description('manage the master key that protects personal data');
  keys.command('generate').description('print a new master key').action(generate);
  keys.command('status').description('count the keys of subjects, by how they are wrapped').action(status);
  keys.command('rotate').description('wrap all keys of subjects with the current master key').action(rotate);
}

function generate(_options: object, command: Command): void {
  const masterKey = randomBytes(32).toString('base64');
  print(command, { masterKey }, masterKey);
}

function status(_options: object, command: Command): Promise<void> {
  return withRotation(command, async (rotation) => {
    const counts = await rotation.status();
    print(command, counts, describe(counts));
  });
}

function rotate(_options: object, command: Command): Promise<void> {
  return withRotation(command, async (rotation, stop) => {
    const rotated = await rotation.rotate(stop);
    const counts = await rotation.status();
    print(command, { rotated, ...counts }, `Keys rotated: ${rotated}.\n${describe(counts)}`);
    if (counts.outdated > 0)
      throw new Error('A process still makes keys under another master key. Restart it, and rotate again.');
  });
}

async function withRotation(
  command: Command,
  work: (rotation: KeyRotation, stop: AbortSignal) => Promise<void>,
): Promise<void> {
  const { KeyRotation } = await import('../event-sourcing/index.js');
  await withApplication(command, (app, stop) => work(app.get(KeyRotation), stop));
}

function describe({ masterKeyFingerprint, current, outdated, erased }: KeyStatus): string {
  return `Master key: ${masterKeyFingerprint ?? 'none'}. Keys: ${current} current, ${outdated} to rotate, ${erased} erased.`;
}

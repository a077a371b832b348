import type { Command } from 'commander';
import { print } from './print.js';
import { withDataSource } from './with-data-source.js';

/** `annals migrate [status | revert]` */
export function migrateCommand(program: Command): void {
  const group = program.command('migrate').description('run the pending migrations').action(run);
  group.command('status').description('list the applied and the pending migrations').action(status);
  group.command('revert').description('take back the last migration').action(revert);
}

async function run(_options: object, command: Command): Promise<void> {
  const { migrate } = await import('../event-sourcing/migrations/migrate.js');
  const applied = await withDataSource(command, migrate);
  print(command, { applied }, labelled('applied', applied).join('\n') || 'The database is up to date.');
}

async function status(_options: object, command: Command): Promise<void> {
  const { migrationStatus } = await import('./migration-history.js');
  const { applied, pending } = await withDataSource(command, migrationStatus);
  const lines = [...labelled('applied', applied), ...labelled('pending', pending)];
  print(command, { applied, pending }, lines.join('\n') || 'There are no migrations.');
}

async function revert(_options: object, command: Command): Promise<void> {
  const { revertMigration } = await import('./migration-history.js');
  const reverted = await withDataSource(command, revertMigration);
  print(command, { reverted }, reverted ? `reverted  ${reverted}` : 'No migration has run.');
}

function labelled(label: string, names: string[]): string[] {
  return names.map((name) => `${label}  ${name}`);
}

import type { Command } from 'commander';
import { filesOnDisk, writeChanges, type Files } from '../generators/project/files.js';
import type { ProjectOptions } from '../generators/project/layout.js';
import type { Plan } from '../generators/project/project.js';
import { print } from './print.js';

/** Gives a command the options of those that write to a project. */
export function withPlanOptions(command: Command): Command {
  return command
    .option('--project <name>', 'a project of the monorepo in nest-cli.json')
    .option('--dry-run', 'list the files, and write none');
}

/** Plans changes to the project in the working folder, writes them, and prints what was done. */
export async function carryOutPlan(
  command: Command,
  plan: (files: Files, options: ProjectOptions) => Promise<Plan>,
): Promise<void> {
  const { project, dryRun = false } = command.opts<{ project?: string; dryRun?: boolean }>();
  const files = filesOnDisk(process.cwd());
  const { changes, next } = await plan(files, { project });
  if (!dryRun) writeChanges(files.folder, changes);

  const created = changes.filter(({ before }) => before === undefined).map(({ path }) => path);
  const updated = changes.filter(({ before }) => before !== undefined).map(({ path }) => path);
  const lines = [...created.map((path) => `create  ${path}`), ...updated.map((path) => `update  ${path}`)];
  if (changes.length === 0) lines.push('Annals is already wired into this project. Nothing was changed.');
  else if (dryRun) lines.push('This was a dry run. Nothing was changed.');
  if (next.length > 0) lines.push('', 'Next:', ...next.map((step, index) => `  ${index + 1}. ${step}`));
  print(command, { created, updated, next, dryRun }, lines.join('\n'));
}

import { Command, CommanderError } from 'commander';
import { AnnalsError } from '../event-sourcing/annals-error.js';
import { safeMessage } from '../platform/logging/describe-error.js';
import { version } from '../platform/version.js';
import { adviceOnMissingPackages } from './missing-packages.js';

/** Adds one command, or one with subcommands, to the program. */
export type CommandGroup = (program: Command) => void;

/** The command line, with the flags that every command takes. */
export function createProgram(groups: CommandGroup[]): Command {
  const program = new Command('annals')
    .description('Event sourcing for NestJS on PostgreSQL')
    .version(version)
    .option('--json', 'print results as JSON, one value a line')
    .option('--app <module file>', "work on a host's own Nest application module")
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  for (const addTo of groups) addTo(program);
  return program;
}

/** Runs the command line and ends the process. A command fails by throwing, or by setting `process.exitCode`. */
export async function runProgram(groups: CommandGroup[]): Promise<never> {
  const program = createProgram(groups);
  try {
    await program.parseAsync();
  } catch (error) {
    const usage = error instanceof CommanderError;
    process.exitCode = usage ? error.exitCode : 1;
    const reason = safeMessage(error).replace(/^error: /, '');
    const message = adviceOnMissingPackages(reason) ?? reason;
    // Commander has already printed its own errors.
    if (!usage) console.error(`error: ${message}`);
    if (process.exitCode !== 0 && program.opts().json)
      console.log(JSON.stringify({ error: message, code: codeOf(error) }));
  }

  // A host's module may leave timers running. Pipes are flushed first, or long output would be cut off.
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write('', done));
  process.exit();
}

/** A command may reword one of the library's errors, and keep that as the cause. */
function codeOf(error: unknown): string {
  if (error instanceof CommanderError) return 'usage';
  if (error instanceof AnnalsError) return error.code;
  return error instanceof Error && error.cause ? codeOf(error.cause) : 'failed';
}

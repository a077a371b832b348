import type { Command } from 'commander';
import type { Projections, RebuildOptions } from '../event-sourcing/index.js';
import { print } from './print.js';
import { describeProjections } from './projections-listing.js';
import { ProgressDisplay } from './projections-progress.js';
import { wholeNumber } from './whole-number.js';
import { withApplication } from './with-application.js';

interface Flags {
  readonly batchSize?: number;
  readonly workers?: number;
  readonly timeout?: number;
}

const FLAGS = {
  batchSize: ['--batch-size <events>', 'about the most events in one transaction (default: 50000)'],
  workers: ['--workers <number>', 'connections that replay a parallel projection (default: 2)'],
  timeout: ['--timeout <seconds>', 'how long to wait for long transactions (default: 60)'],
} as const;

const REPLAYS = ['batchSize', 'workers', 'timeout'] as const;
const SWAPS = ['batchSize', 'timeout'] as const;
const WAITS = ['timeout'] as const;

/** Name, method, flags that have an effect on it, help, and what is said afterwards. */
const STEPS = [
  ['prepare', 'prepare', WAITS, 'make shadow tables from the entities', 'has shadow tables'],
  ['replay', 'replay', REPLAYS, 'fill the shadow tables from the history', 'is replayed'],
  ['catch-up', 'catchUp', REPLAYS, 'apply what has arrived since the replay', 'is caught up'],
  ['optimize', 'optimize', WAITS, 'build the remaining indexes, vacuum and analyze', 'is optimized'],
  ['complete', 'complete', SWAPS, 'make the shadow tables live, and archive the old ones', 'is live'],
  ['rollback', 'rollback', SWAPS, 'bring the archived tables back, caught up', 'is rolled back'],
] as const;

/** `annals projections status | rebuild [names] | prepare | replay | catch-up | optimize | complete | abort | rollback` */
export function projectionsCommand(program: Command): void {
  const group = program.command('projections').description('watch and rebuild the read models');
  const operation = (usage: string, flags: readonly (keyof Flags)[], description: string): Command => {
    const command = group.command(usage).description(description);
    for (const [flag, help] of flags.map((name) => FLAGS[name])) command.option(flag, help, wholeNumber);
    return command;
  };

  operation('status [name]', [], 'show versions, state and progress').action(status);
  operation(
    'rebuild [names...]',
    REPLAYS,
    'do all steps; without names, for those with a new version',
  ).action(rebuild);
  for (const [step, method, taken, description, outcome] of STEPS) {
    operation(`${step} <name>`, taken, description).action(
      async (name: string, flags: Flags, command: Command) => {
        const projection = await operate(command, flags, async (projections, options) => {
          await projections[method](name, options);
          return projections.statusOf(name);
        });
        print(command, { step, projection }, `Version ${projection.codeVersion} of ${name} ${outcome}.`);
      },
    );
  }
  operation('abort <name>', WAITS, 'stop a rebuild on whichever node, and drop its shadow tables').action(
    abort,
  );
}

async function status(name: string | undefined, flags: Flags, command: Command): Promise<void> {
  const statuses = await operate(command, flags, async (projections) =>
    name === undefined ? projections.status() : [await projections.statusOf(name)],
  );
  print(command, { projections: statuses }, describeProjections(statuses));
}

async function rebuild(names: string[], flags: Flags, command: Command): Promise<void> {
  const rebuilt = await operate(command, flags, (projections, options) =>
    projections.rebuild(names, options),
  );
  const nothing = 'No projection has a new version. To rebuild one all the same, name it.';
  print(command, { rebuilt }, rebuilt.length > 0 ? `Rebuilt ${rebuilt.join(', ')}.` : nothing);
}

async function abort(name: string, flags: Flags, command: Command): Promise<void> {
  const aborted = await operate(command, flags, (projections, options) => projections.abort(name, options));
  const text = aborted ? `Dropped the shadow tables of ${name}.` : `${name} has no shadow tables.`;
  print(command, { name, aborted }, text);
}

async function operate<T>(
  command: Command,
  { batchSize, workers, timeout }: Flags,
  work: (projections: Projections, options: RebuildOptions) => Promise<T>,
): Promise<T> {
  const { Projections } = await import('../event-sourcing/index.js');
  const timeoutMs = timeout === undefined ? undefined : timeout * 1000;
  const display = new ProgressDisplay(process.stderr);
  return withApplication(command, async (app, signal) => {
    try {
      const onProgress = display.show.bind(display);
      return await work(app.get(Projections), { batchSize, workers, timeoutMs, signal, onProgress });
    } catch (cause) {
      if (!signal.aborted || cause !== signal.reason) throw cause;
      throw new Error('Stopped. What is done is kept: run the command again to go on from there.', { cause });
    } finally {
      display.endStep();
    }
  });
}

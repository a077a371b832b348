import { randomInt } from 'node:crypto';
import { Command, InvalidArgumentError, Option } from 'commander';
import { brokenModule, GUARDS } from './guards.js';
import { report } from './report.js';
import { run } from './run.js';

const RUNS_PER_GUARD = 5;

const between = (least, most) => (text) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
};

const options = new Command('npm run chaos --')
  .description('Runs three app processes through faults, and checks that nothing was lost or done twice.')
  .option('--seed <n>', 'decides the commands and the faults (default: any)', between(0, 2 ** 32))
  .option('--faults <n>', 'how many faults', between(0, 1000), 6)
  .option('--commands <n>', 'how many commands', between(500, 500_000), 3000)
  .option('--timeout <seconds>', 'when to give up (default: by the size of the run)', between(1, 86_400))
  .addOption(
    new Option('--break <guards...>', 'break each in turn, and succeed only if a check notices').choices([
      ...Object.keys(GUARDS),
      'all',
    ]),
  )
  .option('--verbose', 'show what the app processes log')
  .parse()
  .opts();
options.seed ??= randomInt(2 ** 31);
options.timeout ??= Math.ceil(300 + options.faults * 10 + options.commands / 50);

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => interruption.abort());
// A reader that has gone, such as `head`, must not end this process before it has cleaned up.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => interruption.abort());

async function failedChecks(guard, seed = options.seed) {
  console.error(`Seed ${seed}${guard ? `, with ${guard} broken` : ''}`);
  const result = await run({ ...options, guard, seed }, interruption.signal);
  report({ guard, seed }, result);
  return result.checks.filter(({ violations }) => violations.length > 0).map(({ name }) => name);
}

/** A broken guard shows only if a race goes wrong, so it gets further runs with the next seeds. */
async function hunt(guard) {
  for (let runs = 1; ; runs++) {
    const failed = await failedChecks(guard, options.seed + runs - 1);
    const caught = failed.includes(GUARDS[guard].shows);
    if (caught || runs === RUNS_PER_GUARD) return { guard, failed, caught, runs };
  }
}

async function catchesAll(guards) {
  // All of them, so that a run with any one shows when a patch has stopped fitting.
  Object.keys(GUARDS).forEach(brokenModule);
  const verdicts = [];
  for (const guard of guards) verdicts.push(await hunt(guard));
  console.log();
  for (const { guard, failed, caught, runs } of verdicts)
    console.log(
      `${caught ? 'caught' : 'MISSED'}  ${guard.padEnd(16)}  run ${runs}  failed: ${failed.join(', ') || 'nothing'}`,
    );
  return verdicts.every(({ caught }) => caught);
}

try {
  const guards = options.break?.includes('all') ? Object.keys(GUARDS) : options.break;
  const passed = guards ? await catchesAll(guards) : (await failedChecks()).length === 0;
  process.exitCode = passed ? 0 : 1;
} catch (error) {
  console.error(interruption.signal.aborted ? 'Interrupted.' : error);
  process.exitCode = interruption.signal.aborted ? 130 : 1;
}

import { AppProcess } from './app-process.js';
import { check } from './checks/index.js';
import { catchUp } from './checks/subscribers.js';
import { Clients } from './clients.js';
import { Faults } from './faults.js';
import { GUARDS } from './guards.js';
import { Link } from './link.js';
import { Rebuilds } from './rebuilds.js';
import { Server } from './server.js';
import { until } from './until.js';
import { planCommands } from './workload.js';

const SLOW_COMMANDS = 150;

/** One run on a cluster of its own. However it ends, it leaves no process and no file behind. */
export async function run(options, interrupted) {
  const started = Date.now();
  const seconds = () => (Date.now() - started) / 1000;
  const log = (text) => console.error(`${seconds().toFixed(1).padStart(6)} s  ${text}`);
  const ending = new AbortController();
  const signal = AbortSignal.any([interrupted, ending.signal]);
  const stage = { server: new Server(), apps: [], signal, log };
  const overdue = () => {
    const outputs = stage.apps.map((app) => `\n${app.name} ${app.state}. Its last output:\n${app.output}`);
    ending.abort(new Error(`The run did not end within ${options.timeout} s.${outputs.join('')}`));
  };
  const timer = setTimeout(overdue, options.timeout * 1000);
  // Answers every open request, so that nothing goes on waiting for a process.
  const stopApps = () => Promise.all(stage.apps.splice(0).map((app) => app.stop()));
  let stopped;
  signal.addEventListener('abort', () => (stopped = stopApps()));
  try {
    await setUp(stage, options);
    return { ...(await play(stage, options)), seconds: seconds() };
  } finally {
    clearTimeout(timer);
    ending.abort();
    await Promise.all([stopped, stopApps(), stage.faults?.over()]);
    await stage.server.destroy();
  }
}

async function setUp({ server, apps, signal }, options) {
  await server.start();
  for (const name of ['app-1', 'app-2', 'app-3'])
    apps.push(new AppProcess(name, await Link.open(() => server.url), options));
  await until(signal, () => apps.every(({ ready }) => ready));
  await server.furnish(SLOW_COMMANDS / options.commands, GUARDS[options.guard]?.sql);
}

async function play(stage, options) {
  const { apps, signal, log } = stage;
  const { openings, others } = planCommands(options.seed, options.commands);
  const clients = new Clients(apps, signal);
  log(`opening ${openings.length} accounts`);
  await clients.sendAll(openings);

  const faults = (stage.faults = new Faults({ ...stage, ...options, commands: others.length }));
  const rebuilds = new Rebuilds(stage);
  const sending = clients.sendAll(others, (index) => faults.admit(index)).then(() => rebuilds.finish());
  await Promise.all([sending, faults.run(), rebuilds.run()]);
  await clients.settle();

  log('waiting for subscribers and timers');
  const stuck = await catchUp(stage);
  log('checking');
  const { sendings } = clients;
  const verdict = await check({ ...stage, sendings, rebuilds, stuck, accounts: openings.length });
  const lostCommits = apps.reduce((sum, { link }) => sum + link.lostCommits, 0);
  const chained = apps.reduce((sum, app) => sum + app.chained, 0);
  return { ...verdict, sendings, rebuilds, struck: faults.struck, lostCommits, chained };
}

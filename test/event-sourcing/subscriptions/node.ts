import { startHost } from '../../support/host.js';
import { ledger } from './ledger.js';

// A worker-only node. At the deposit with the amount `at`, it sends itself a signal or fails.
const { url, subscriber, options, before, after, at, fails } = JSON.parse(process.argv[2]);

const trap = (signal?: NodeJS.Signals) => (event) => {
  if (event.data.amount === fails) throw new Error('refused');
  if (!signal || event.data.amount !== at) return;
  console.log('trapped');
  process.kill(process.pid, signal);
};
const hooks = {
  before: trap(before),
  after(event) {
    trap(after)(event);
    console.log(`wrote ${event.data.amount}.`);
  },
};

const host = await startHost(url, { providers: [ledger(subscriber, hooks)], options });
process.once('SIGTERM', () => void host.close());
console.log('ready');

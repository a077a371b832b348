// Preloaded into an app process, where it registers itself as the hook that loads the broken module.
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { brokenModule } from './guards.js';

const broken = brokenModule(process.env.BROKEN_GUARD);
if (isMainThread) register(import.meta.url);

export function load(url, context, next) {
  return url === broken.url
    ? { format: 'module', source: broken.source, shortCircuit: true }
    : next(url, context);
}

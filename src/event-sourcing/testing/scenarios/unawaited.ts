import type { CallSite } from '../call-site.js';

interface Runner {
  afterEach?: (hook: () => void) => void;
  expect?: { getState?(): { currentTestName?: string } };
}

const waiting = new Set<CallSite>();

/** Fails the running test unless the returned function is called before that test ends. */
export function mustBeAwaited(site: CallSite): () => void {
  waiting.add(site);
  return () => waiting.delete(site);
}

function assertAllAwaited(): void {
  const [site] = waiting;
  waiting.clear();
  if (site) throw site('This scenario was never awaited, so it checked nothing. Put await before it.');
}

const { afterEach, expect } = globalThis as Runner;
// A runner refuses a new hook while a test is running, as it is when this file is imported late.
if (afterEach && expect?.getState?.().currentTestName === undefined) afterEach(assertAllAwaited);
else process.once('beforeExit', assertAllAwaited);

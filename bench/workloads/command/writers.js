import { deal, deposit } from './accounts.js';

export const WRITERS = 16;

/** In milliseconds. The warm-up gives the JIT its time, fills the pool and has the statements prepared. */
export const durations = (quick) =>
  quick ? { warmUp: 4000, measured: 2500 } : { warmUp: 6000, measured: 5000 };

/** Each writer goes round its own accounts until the time is up. Gives commands a second. */
export function depositFor(milliseconds, side, accounts, writers = WRITERS) {
  const end = performance.now() + milliseconds;
  return rateOf(deal(accounts, writers), async (own) => {
    let sent = 0;
    while (performance.now() < end) await deposit(side, own[sent++ % own.length]);
    return sent;
  });
}

/** One command for each account, none of which is in a cache. Gives commands a second. */
export function depositOnce(side, accounts) {
  side.forget?.();
  return rateOf(deal(accounts, WRITERS), async (own) => {
    for (const account of own) await deposit(side, account);
    return own.length;
  });
}

/** Runs one writer for each share. A writer gives the number of its commands that succeeded. */
async function rateOf(shares, write) {
  const start = performance.now();
  const counts = await Promise.all(shares.map(write));
  return (counts.reduce((sum, count) => sum + count) * 1000) / (performance.now() - start);
}

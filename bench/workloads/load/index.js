// Loads an aggregate of 10,000 events that is in no cache of the application, one load at a time.
import assert from 'node:assert/strict';
import { Latencies } from '../../latencies.js';
import { query } from '../../query.js';
import { checkAndClose, openAccounts } from '../command/accounts.js';
import { openSide } from '../command/sides.js';

const AMOUNTS = Array.from({ length: 10_000 }, (_, n) => 1 + (n % 97));
const PHASE_MS = 1500;

export const unit = 'ms';
export const detailUnits = { 'snapshot-gain': 'times' };
export { sides } from '../command/sides.js';

export async function measure(name, context) {
  const snapshot = name === 'annals' ? await import('./snapshot.js') : undefined;
  const side = await openSide(name, { ...context, providers: snapshot?.providers });
  const accounts = [];

  async function medianLoad(source) {
    const [account] = await openAccounts(source, 1, AMOUNTS);
    accounts.push(account);
    await query(context.url, 'VACUUM ANALYZE');
    const latencies = new Latencies();
    for (const phase of ['warm-up', 'load']) {
      const end = performance.now() + PHASE_MS;
      while (performance.now() < end)
        assert.equal(await latencies.time(phase, () => source.balance(account.id)), account.total);
    }
    return latencies.percentiles(50)['load.p50'];
  }

  const figures = { figure: await medianLoad(side) };
  if (snapshot) {
    figures.snapshot = await medianLoad(snapshot.withSnapshots(side.app, context.url));
    figures['snapshot-gain'] = figures.figure / figures.snapshot;
  }
  await checkAndClose(context.url, side, accounts);
  return figures;
}

// 16 writers on one aggregate that starts with 10 events. Only commands that succeed count for the rate.
import { query } from '../query.js';
import { checkAndClose, deposit, openAccounts } from './command/accounts.js';
import { openSide } from './command/sides.js';
import { depositFor, durations, WRITERS } from './command/writers.js';

export const detailUnit = '% of commands';
export { sides, unit } from './command/index.js';

export async function measure(name, context) {
  const { warmUp, measured } = durations(context.quick);
  const side = await openSide(name, context);
  const accounts = await openAccounts(side, 200);
  const [hot, rehearsal, ...quiet] = accounts;
  await query(context.url, 'ANALYZE');

  // Under contention alone, a side that backs off would run too few commands to get warm.
  await depositFor(warmUp * 0.75, side, quiet);
  await contendFor(warmUp * 0.25, side, rehearsal);
  const figures = await contendFor(measured, side, hot);
  await checkAndClose(context.url, side, accounts);
  return figures;
}

async function contendFor(milliseconds, side, account) {
  const end = performance.now() + milliseconds;
  let [sent, failed, inTime] = [0, 0, 0];
  async function write() {
    while (performance.now() < end) {
      sent++;
      try {
        await deposit(side, account);
        // The wait for the last retries would lower the rate of a side that backs off.
        if (performance.now() < end) inTime++;
      } catch (error) {
        if (!side.isConflict(error)) throw error;
        failed++;
      }
    }
  }
  await Promise.all(Array.from({ length: WRITERS }, write));
  return { figure: (inTime * 1000) / milliseconds, failed: (100 * failed) / sent };
}

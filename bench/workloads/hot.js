// 16 writers on one aggregate that starts with 10 events. Only commands that succeed count for the rate.
import { query } from '../query.js';
import { checkAndClose, deposit, openAccounts } from './command/accounts.js';
import { openSide } from './command/sides.js';
import { depositFor, durations, rateOf, WRITERS } from './command/writers.js';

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
  let [sent, failed] = [0, 0];
  const figure = await rateOf(Array.from({ length: WRITERS }), async () => {
    let done = 0;
    while (performance.now() < end) {
      sent++;
      try {
        await deposit(side, account);
        done++;
      } catch (error) {
        if (!side.isConflict(error)) throw error;
        failed++;
      }
    }
    return done;
  });
  return { figure, failed: (100 * failed) / sent };
}

// `command`, but no aggregate is used twice, so no cache can help.
import { query } from '../query.js';
import { checkAndClose, openAccounts } from './command/accounts.js';
import { openSide } from './command/sides.js';
import { depositOnce, durations } from './command/writers.js';

const WARM_UP_STREAMS = 320;

export { sides, unit } from './command/index.js';

export async function measure(name, context) {
  // Emmett gets a quarter of the streams, to keep the run short. Its smaller tables can only help it.
  const streams = (context.quick ? 3200 : 6400) / (name === 'emmett' ? 4 : 1);
  const side = await openSide(name, context);
  const accounts = await openAccounts(side, WARM_UP_STREAMS + streams);
  await query(context.url, 'ANALYZE');

  const end = performance.now() + durations(context.quick).warmUp;
  while (performance.now() < end) await depositOnce(side, accounts.slice(0, WARM_UP_STREAMS));
  const rate = await depositOnce(side, accounts.slice(WARM_UP_STREAMS));
  await checkAndClose(context.url, side, accounts);
  return rate;
}

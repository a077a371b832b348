// 16 writers on 1,000 streams that start with 10 events: load, append one event, update one inline row.
import { query } from '../../query.js';
import { checkAndClose, openAccounts } from './accounts.js';
import { openSide } from './sides.js';
import { depositFor, durations, WRITERS } from './writers.js';

export const STREAMS = 1000;

export const unit = 'commands/s';
export { sides } from './sides.js';

export async function measure(name, context, writers = WRITERS) {
  const { warmUp, measured } = durations(context.quick);
  const side = await openSide(name, context);
  // On streams of its own, so that the measured ones still start with 10 events.
  const rehearsed = await openAccounts(side, STREAMS / 4);
  const accounts = await openAccounts(side, STREAMS);
  await query(context.url, 'ANALYZE');
  await depositFor(warmUp, side, rehearsed, writers);
  const rate = await depositFor(measured, side, accounts, writers);
  await checkAndClose(context.url, side, [...rehearsed, ...accounts]);
  return rate;
}

// From a commit to a subscriber in the same process, one event at a time.
import { now } from '../cut-over/clock.js';
import { Arrivals } from './arrivals.js';
import { openSide } from './sides.js';

export const unit = 'ms';
export { sides } from './sides.js';

export async function measure(name, context) {
  const arrivals = new Arrivals();
  const side = await openSide(name, context, (amount) => arrivals.note({ amount, at: now() }));
  const figures = await arrivals.measure(side);
  await arrivals.checkAndClose(context.url, side);
  return figures;
}

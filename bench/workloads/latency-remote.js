// `latency` with the subscriber in another process.
import { startPeer } from '../peer.js';
import { Arrivals } from './latency/arrivals.js';
import { openSide } from './latency/sides.js';

export { sides, unit } from './latency/index.js';

export async function measure(name, context) {
  const arrivals = new Arrivals();
  const subscriber = await startPeer(new URL('latency/subscriber.js', import.meta.url), (news) =>
    arrivals.note(news),
  );
  await subscriber.call('open', name, context);
  const side = await openSide(name, context);
  const figures = await arrivals.measure(side);
  await subscriber.close();
  await arrivals.checkAndClose(context.url, side);
  return figures;
}

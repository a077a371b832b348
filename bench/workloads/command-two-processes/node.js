import { openAccounts } from '../command/accounts.js';
import { STREAMS } from '../command/index.js';
import { openSide } from '../command/sides.js';
import { depositFor, WRITERS } from '../command/writers.js';

/** One of two processes, with half of the writers, the streams and the connections. */
export async function openNode(name, { url, poolSize }) {
  const side = await openSide(name, { url, poolSize: poolSize / 2 });
  const streams = {
    rehearsed: await openAccounts(side, STREAMS / 8),
    measured: await openAccounts(side, STREAMS / 2),
  };
  return {
    side,
    accounts: Object.values(streams).flat(),
    write: (which, milliseconds) => depositFor(milliseconds, side, streams[which], WRITERS / 2),
  };
}

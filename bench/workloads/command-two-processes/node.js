import { openAccounts } from '../command/accounts.js';
import { STREAMS } from '../command/index.js';
import { openSide } from '../command/sides.js';
import { depositFor, WRITERS } from '../command/writers.js';

/** One of two processes, with half of the writers, the streams and the connections. */
export async function openNode(name, { url, poolSize }) {
  const side = await openSide(name, { url, poolSize: poolSize / 2 });
  const accounts = await openAccounts(side, STREAMS / 2);
  return { side, accounts, write: (milliseconds) => depositFor(milliseconds, side, accounts, WRITERS / 2) };
}

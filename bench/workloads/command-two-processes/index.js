// `command`, shared between two processes. Each stream is written by one of them.
import { startPeer } from '../../peer.js';
import { query } from '../../query.js';
import { checkAndClose } from '../command/accounts.js';
import { durations } from '../command/writers.js';
import { openNode } from './node.js';

export { sides, unit } from '../command/index.js';

export async function measure(name, context) {
  const { warmUp, measured } = durations(context.quick);
  const first = await openNode(name, context);
  const second = await startPeer(new URL('second.js', import.meta.url));
  await second.call('open', name, context);
  await query(context.url, 'ANALYZE');

  const write = (which, milliseconds) =>
    Promise.all([second.call('write', which, milliseconds), first.write(which, milliseconds)]);
  await write('rehearsed', warmUp);
  const rates = await write('measured', measured);
  const accounts = [...first.accounts, ...(await second.call('accounts'))];
  await second.close();
  await checkAndClose(context.url, first.side, accounts);
  return rates[0] + rates[1];
}

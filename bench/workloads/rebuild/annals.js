// All steps of a rebuild with the default options, from making the shadow table to the cut-over.
import { Projections } from '../../../dist/event-sourcing/index.js';
import { startBank } from '../../bank.js';
import { query } from '../../query.js';
import { annalsHistory } from './history.js';

export async function open({ url, poolSize }) {
  const { app, close } = await startBank({ url, poolSize });
  return {
    seed: (streams) => query(url, annalsHistory(streams)),
    rebuild: () => app.get(Projections).rebuild(['bank.balances']),
    close,
  };
}

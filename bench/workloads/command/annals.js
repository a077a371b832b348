// Annals with its default options, through Nest's CommandBus: validation, metadata and the command log are on.
import { randomUUID } from 'node:crypto';
import { withMetadata } from '../../../dist/event-sourcing/index.js';
import { Deposit, OpenAccount, startBank } from '../../bank.js';

export async function open({ url, poolSize }) {
  const { bus, close } = await startBank({ url, poolSize });
  return {
    seed: (accountId, amounts) => bus.execute(OpenAccount.of({ accountId, amounts })),
    deposit: (accountId, amount) =>
      withMetadata({ requestId: randomUUID(), userId: 'bench' }, () =>
        bus.execute(Deposit.of({ accountId, amount })),
      ),
    logSql: `
      SELECT stream_id AS id, count(*) AS events, sum((data->>'amount')::integer) AS total
      FROM annals.events GROUP BY stream_id`,
    rowsSql: 'SELECT id, total FROM balances',
    close,
  };
}

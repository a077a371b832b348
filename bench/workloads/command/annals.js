// Annals with its default options, through Nest's CommandBus: validation, metadata and the command log are on.
import { randomUUID } from 'node:crypto';
import { AggregateCache } from '../../../dist/event-sourcing/aggregates/aggregate-cache.js';
import { AggregateRepository, withMetadata, WriteConflictError } from '../../../dist/event-sourcing/index.js';
import { Account, Deposit, OpenAccount, startBank } from '../../bank.js';

export async function open(context) {
  const { app, bus, close } = await startBank(context);
  const aggregates = app.get(AggregateRepository);
  return {
    app,
    seed: (accountId, amounts) => bus.execute(OpenAccount.of({ accountId, amounts })),
    deposit: (accountId, amount) =>
      withMetadata({ requestId: randomUUID(), userId: 'bench' }, () =>
        bus.execute(Deposit.of({ accountId, amount })),
      ),
    // Outside a command, a load never uses the cache.
    balance: async (id) => (await aggregates.load(Account, id)).balance,
    isConflict: (error) => error instanceof WriteConflictError,
    forget: () => app.get(AggregateCache).clear(),
    logSql: `
      SELECT stream_id AS id, count(*) AS events, sum((data->>'amount')::integer) AS total
      FROM annals.events GROUP BY stream_id`,
    rowsSql: 'SELECT id, total FROM balances',
    close,
  };
}

// Emmett's command handler on its PostgreSQL store, with an inline projection in plain SQL.
import { sql } from '@event-driven-io/dumbo';
import { CommandHandler, isExpectedVersionConflictError, projections } from '@event-driven-io/emmett';
import { getPostgreSQLEventStore, postgreSQLRawSQLProjection } from '@event-driven-io/emmett-postgresql';
import pg from 'pg';

const deposited = (accountId, amount) => ({ type: 'MoneyDeposited', data: { accountId, amount } });

const balances = postgreSQLRawSQLProjection({
  name: 'balances',
  canHandle: ['MoneyDeposited'],
  evolve: ({ data }) =>
    sql(
      'INSERT INTO balances VALUES (%L, %L) ON CONFLICT (id) DO UPDATE SET total = balances.total + excluded.total',
      data.accountId,
      data.amount,
    ),
});

const account = {
  initialState: () => ({ balance: 0 }),
  evolve: ({ balance }, { data }) => ({ balance: balance + data.amount }),
};

const handle = CommandHandler({ ...account, retry: { onVersionConflict: true } });

export async function open({ url, poolSize }) {
  const pool = new pg.Pool({ connectionString: url, max: poolSize });
  await pool.query('CREATE TABLE IF NOT EXISTS balances (id uuid PRIMARY KEY, total bigint NOT NULL)');
  const store = getPostgreSQLEventStore(url, {
    connectionOptions: { pool },
    projections: projections.inline([balances]),
    // Migrated once below, so that no command pays for a look at the schema.
    schema: { autoMigration: 'None' },
  });
  await store.schema.migrate();

  return {
    store,
    seed: (id, amounts) =>
      store.appendToStream(
        id,
        amounts.map((amount) => deposited(id, amount)),
      ),
    deposit: (id, amount) =>
      handle(store, id, ({ balance }) => {
        if (!Number.isSafeInteger(balance + amount)) throw new Error('The balance would overflow.');
        return deposited(id, amount);
      }),
    balance: async (id) => (await store.aggregateStream(id, account)).state.balance,
    isConflict: isExpectedVersionConflictError,
    logSql: `
      SELECT stream_id AS id, count(*) AS events, sum((message_data->>'amount')::integer) AS total
      FROM emt_messages GROUP BY stream_id`,
    rowsSql: 'SELECT id, total FROM balances',
    async close() {
      await store.close();
      await pool.end();
    },
  };
}

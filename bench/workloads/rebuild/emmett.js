// Emmett's own rebuild of a projection in plain SQL, with larger batches than its default and no pause between them.
import { sql } from '@event-driven-io/dumbo';
import {
  getPostgreSQLEventStore,
  postgreSQLRawSQLProjection,
  rebuildPostgreSQLProjections,
} from '@event-driven-io/emmett-postgresql';
import pg from 'pg';
import { deposits } from './history.js';

const projection = postgreSQLRawSQLProjection({
  name: 'balances',
  canHandle: ['MoneyDeposited'],
  evolve: ({ data }) =>
    sql(
      'INSERT INTO balances VALUES (%L, %L) ON CONFLICT (id) DO UPDATE SET total = balances.total + excluded.total',
      data.accountId,
      data.amount,
    ),
});

export async function open({ url, poolSize }) {
  const pool = new pg.Pool({ connectionString: url, max: poolSize });
  await pool.query('CREATE TABLE balances (id uuid PRIMARY KEY, total bigint NOT NULL)');
  const store = getPostgreSQLEventStore(url, {
    connectionOptions: { pool },
    schema: { autoMigration: 'None' },
  });
  await store.schema.migrate();
  const pulling = { batchSize: 5000, pullingFrequencyInMs: 0 };
  const consumer = rebuildPostgreSQLProjections({ connectionString: url, projection, pulling });

  return {
    async seed(streams) {
      const { rows } = await pool.query(`
        SELECT id, array_agg(amount ORDER BY version) AS amounts FROM (${deposits(streams)}) AS deposit GROUP BY id`);
      // One at a time: after concurrent appends, its rebuild leaves events out.
      for (const { id, amounts } of rows) {
        const events = amounts.map((amount) => ({ type: 'MoneyDeposited', data: { accountId: id, amount } }));
        await store.appendToStream(id, events);
      }
    },
    rebuild: () => consumer.start(),
    async close() {
      await consumer.close();
      await store.close();
      await pool.end();
    },
  };
}

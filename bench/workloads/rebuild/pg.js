// Hand-written SQL: read the whole log, fold it in memory, and insert the rows with one statement.
import pg from 'pg';
import { deposits } from './history.js';

const SCHEMA = `
  CREATE TABLE events (
    position    bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    stream_id   uuid NOT NULL,
    version     integer NOT NULL,
    type        text NOT NULL,
    data        jsonb NOT NULL,
    metadata    jsonb NOT NULL DEFAULT '{}',
    recorded_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (stream_id, version)
  );
  CREATE TABLE balances (id uuid PRIMARY KEY, total bigint NOT NULL)`;

const READ = `SELECT data FROM events WHERE type = 'MoneyDeposited' ORDER BY position`;
const WRITE = 'INSERT INTO balances SELECT * FROM unnest($1::uuid[], $2::bigint[])';

export async function open({ url, poolSize }) {
  const pool = new pg.Pool({ connectionString: url, max: poolSize });
  await pool.query(SCHEMA);
  return {
    seed: (streams) =>
      pool.query(`
        INSERT INTO events (stream_id, version, type, data)
        SELECT id, version, 'MoneyDeposited', jsonb_build_object('accountId', id, 'amount', amount)
        FROM (${deposits(streams)}) AS deposit`),
    async rebuild() {
      const totals = new Map();
      for (const { data } of (await pool.query({ name: 'read', text: READ })).rows)
        totals.set(data.accountId, (totals.get(data.accountId) ?? 0) + data.amount);
      await pool.query({ name: 'write', text: WRITE, values: [[...totals.keys()], [...totals.values()]] });
    },
    close: () => pool.end(),
  };
}

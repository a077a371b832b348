// Hand-written SQL with prepared statements: one SELECT, then one statement for the event and the row.
import pg from 'pg';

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

const LOAD = 'SELECT version, type, data FROM events WHERE stream_id = $1 ORDER BY version';

const APPEND = `
  WITH appended AS (
    INSERT INTO events (stream_id, version, type, data) VALUES ($1, $2, 'MoneyDeposited', $3)
  )
  UPDATE balances SET total = total + $4 WHERE id = $1`;

const SEED = `
  WITH appended AS (
    INSERT INTO events (stream_id, version, type, data)
    SELECT $1::uuid, version, 'MoneyDeposited', jsonb_build_object('accountId', $1::uuid, 'amount', amount)
    FROM unnest($2::integer[]) WITH ORDINALITY AS deposit (amount, version)
  )
  INSERT INTO balances SELECT $1::uuid, sum(amount) FROM unnest($2::integer[]) AS amount`;

export async function open({ url, poolSize }) {
  const pool = new pg.Pool({ connectionString: url, max: poolSize });
  await pool.query(SCHEMA);
  return {
    seed: (id, amounts) => pool.query(SEED, [id, amounts]),
    async deposit(accountId, amount) {
      const { rows } = await pool.query({ name: 'load', text: LOAD, values: [accountId] });
      const balance = rows.reduce((sum, { data }) => sum + data.amount, 0);
      if (!Number.isSafeInteger(balance + amount)) throw new Error('The balance would overflow.');
      const values = [accountId, rows.at(-1).version + 1, { accountId, amount }, amount];
      await pool.query({ name: 'append', text: APPEND, values });
    },
    logSql: `
      SELECT stream_id AS id, count(*) AS events, sum((data->>'amount')::integer) AS total
      FROM events GROUP BY stream_id`,
    rowsSql: 'SELECT id, total FROM balances',
    close: () => pool.end(),
  };
}

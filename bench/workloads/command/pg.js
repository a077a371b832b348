// Hand-written SQL with prepared statements: one SELECT, then one statement for the event and the row.
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';

/** As many as Annals makes by default. */
const RETRIES = 10;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS events (
    position    bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    stream_id   uuid NOT NULL,
    version     integer NOT NULL,
    type        text NOT NULL,
    data        jsonb NOT NULL,
    metadata    jsonb NOT NULL DEFAULT '{}',
    recorded_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (stream_id, version)
  );
  CREATE TABLE IF NOT EXISTS balances (id uuid PRIMARY KEY, total bigint NOT NULL)`;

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

const isConflict = (error) => error.code === '23505';

export async function open({ url, poolSize }) {
  const pool = new pg.Pool({ connectionString: url, max: poolSize });
  await pool.query(SCHEMA);

  async function load(id) {
    const { rows } = await pool.query({ name: 'load', text: LOAD, values: [id] });
    return { version: rows.at(-1).version, balance: rows.reduce((sum, { data }) => sum + data.amount, 0) };
  }

  async function deposit(accountId, amount, attempt = 0) {
    const { version, balance } = await load(accountId);
    if (!Number.isSafeInteger(balance + amount)) throw new Error('The balance would overflow.');
    const values = [accountId, version + 1, { accountId, amount }, amount];
    try {
      await pool.query({ name: 'append', text: APPEND, values });
    } catch (error) {
      if (!isConflict(error) || attempt === RETRIES) throw error;
      await sleep(Math.random() * 2 ** attempt);
      await deposit(accountId, amount, attempt + 1);
    }
  }

  return {
    pool,
    seed: (id, amounts) => pool.query({ name: 'seed', text: SEED, values: [id, amounts] }),
    deposit,
    balance: async (id) => (await load(id)).balance,
    isConflict,
    logSql: `
      SELECT stream_id AS id, count(*) AS events, sum((data->>'amount')::integer) AS total
      FROM events GROUP BY stream_id`,
    rowsSql: 'SELECT id, total FROM balances',
    close: () => pool.end(),
  };
}

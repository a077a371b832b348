// Hand-written SQL: NOTIFY in the append, then a read past the checkpoint. With several writers it would skip events.
import pg from 'pg';
import * as command from '../command/pg.js';

const SCHEMA = `
  CREATE TABLE checkpoint AS SELECT 0::bigint AS position;
  CREATE FUNCTION announce() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NOTIFY events; RETURN NULL; END $$;
  CREATE TRIGGER announce AFTER INSERT ON events EXECUTE FUNCTION announce()`;

const READ = 'SELECT position, data FROM events WHERE position > $1 ORDER BY position LIMIT 100';
const MOVE = 'UPDATE checkpoint SET position = $1';

export async function open(context, onDeposit) {
  const side = await command.open(context);
  if (!onDeposit) return side;
  await side.pool.query(SCHEMA);

  let position = 0;
  async function catchUp() {
    const { rows } = await side.pool.query({ name: 'read', text: READ, values: [position] });
    for (const row of rows) {
      onDeposit(row.data.amount);
      position = row.position;
    }
    await side.pool.query({ name: 'move', text: MOVE, values: [position] });
  }

  let reading = Promise.resolve();
  const listener = new pg.Client(context.url);
  listener.on('notification', () => (reading = reading.then(catchUp)));
  await listener.connect();
  await listener.query('LISTEN events');
  return {
    ...side,
    async close() {
      await listener.end();
      await reading;
      await side.close();
    },
  };
}

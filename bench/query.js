import pg from 'pg';

/** Runs one statement on a connection of its own, outside any side's pool. */
export async function query(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

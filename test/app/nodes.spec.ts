import { afterEach, expect, it } from '@jest/globals';
import { timeline } from '../../src/migrations/timeline.js';
import { ADMIN, Client } from '../support/client.js';
import { createDatabase, query, startCluster } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { startApp, stopPrograms } from '../support/process.js';

let cleanUp: () => Promise<void>;

afterEach(async () => {
  await stopPrograms();
  await cleanUp();
});

async function emptyDatabase() {
  const database = await createDatabase();
  cleanUp = database.drop;
  return database.url;
}

async function serve(url) {
  const app = await startApp({ DATABASE_URL: url, ADMIN_PASSWORD: ADMIN.password });
  return { app, admin: await new Client(app.url).signIn(ADMIN) };
}

it('migrates and makes the first account once when several nodes start together', async () => {
  const url = await emptyDatabase();
  const nodes = await Promise.all([1, 2, 3].map(() => startApp({ DATABASE_URL: url })));
  const printed = await eventually(() => {
    const found = nodes.flatMap(({ output }) => [...output.matchAll(/password:?\s+(\S{16,})/gi)]);
    expect(found).toHaveLength(1);
    return found[0][1];
  });

  expect(await query(url, 'SELECT name FROM migrations')).toHaveLength(timeline.length);
  expect(await query(url, "SELECT FROM annals.events WHERE type LIKE '%.AccountRegistered'")).toHaveLength(1);

  const { token } = await new Client(nodes[0].url).signIn({ login: 'admin', password: printed });
  const send = ({ url }) =>
    new Client(url, token).ok('POST', '/api/customers', { name: 'Once' }, { 'idempotency-key': 'once' });
  const answers = await Promise.all(nodes.map(send));
  expect(await query(url, 'SELECT id FROM crm.customers')).toEqual([{ id: answers[0].id }]);
  expect(answers).toEqual([answers[0], answers[0], answers[0]]);
});

it('drains on SIGTERM under load: exactly the acknowledged writes are stored', async () => {
  const url = await emptyDatabase();
  const { app, admin } = await serve(url);
  const acknowledged: string[] = [];
  const refusals = new Set<string>();
  const writers = Array.from({ length: 16 }, async () => {
    for (;;) {
      const answer = await admin.post('/api/customers', { name: 'Load' }).catch(() => undefined);
      if (answer?.status !== 201) return answer && refusals.add(answer.body.code);
      acknowledged.push(answer.body.id);
    }
  });
  await eventually(() => expect(acknowledged.length).toBeGreaterThan(100));

  const { code } = await app.stop();
  await Promise.all(writers);

  const stored = await query(url, 'SELECT id FROM crm.customers');
  expect(stored.map(({ id }) => id).sort()).toEqual(acknowledged.sort());
  expect([...refusals].filter((refusal) => refusal !== 'shutting-down')).toEqual([]);
  expect([code, app.output.match(/ERROR.*/)]).toEqual([0, null]);
});

it('answers 503 while the database is away, and goes on when it is back', async () => {
  const cluster = await startCluster();
  cleanUp = cluster.destroy;
  const { admin } = await serve(cluster.url);

  await cluster.stop();
  for (const answer of [
    await admin.post('/api/customers', { name: 'Lost' }),
    await admin.get('/api/customers'),
  ]) {
    expect(answer).toMatchObject({ status: 503, body: { code: 'database-unavailable' } });
  }
  await cluster.start();
  await eventually(() => admin.ok('POST', '/api/customers', { name: 'Found' }));
  expect(await admin.all('/api/customers')).toMatchObject([{ name: 'Found' }]);
});

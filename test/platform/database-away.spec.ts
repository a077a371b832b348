import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { startCluster } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { stopPrograms } from '../support/process.js';
import { startProbe } from './fixtures/probe.js';

let cluster, app;

beforeAll(async () => {
  cluster = await startCluster();
  app = await startProbe({ DATABASE_URL: cluster.url, DATABASE_POOL_SIZE: '1' });
});

afterAll(async () => {
  await stopPrograms();
  await cluster.destroy();
});

const away = { status: 503, code: 'database-unavailable' };

it('answers 503 when a connection dies under a request, and then goes on', async () => {
  expect(await app.sql('SELECT pg_terminate_backend(pg_backend_pid())')).toMatchObject(away);
  await eventually(async () => expect(await app.sql('SELECT 1 AS one')).toEqual([{ one: 1 }]));
});

it('answers 503 rather than waiting on for a connection', async () => {
  const answers = await Promise.all([app.sql('SELECT pg_sleep(6)'), app.sql('SELECT pg_sleep(6)')]);
  expect(answers).toContainEqual(expect.objectContaining(away));
});

it('answers 503 while the server is down, and recovers by itself', async () => {
  await cluster.crash();
  expect(await app.sql('SELECT 1')).toMatchObject(away);
  expect((await app.get('/health')).status).toBe(503);

  await cluster.start();
  await eventually(async () => expect((await app.get('/health')).status).toBe(200));
});

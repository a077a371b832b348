import { afterAll, beforeAll, expect, it } from '@jest/globals';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { Link } from '../../chaos/link.js';
import { salesOf } from '../crm/sales.js';
import { openApp, type App } from '../support/app.js';
import { startCluster, type TestCluster } from '../support/database.js';
import { eventually } from '../support/eventually.js';

const POOL_SIZE = 2;
let cluster: TestCluster, link: Link, app: App, deal: any;
let running = true;

beforeAll(async () => {
  cluster = await startCluster();
  link = await Link.open(() => (running ? cluster.url : undefined));
  app = await openApp({ DATABASE_URL: link.url, DATABASE_POOL_SIZE: String(POOL_SIZE) });
  deal = await (await salesOf(app.admin)).open();
});

afterAll(async () => {
  await app.close();
  await link.close();
  await cluster.destroy();
});

const outages = {
  stopped: {
    begin: () => ((running = false), cluster.stop()),
    end: async () => (await cluster.start(), (running = true)),
  },
  silent: { begin: () => (link.silent = true), end: () => link.resume() },
};

const requests = (name: string) => [
  app.admin.get('/api/customers'),
  app.admin.post('/api/customers', { name }, { 'idempotency-key': name }),
  app.anonymous.get('/health'),
];

// The outage lasts until every request has its answer, so one that waits for the database fails the test.
it.each(Object.keys(outages))(
  'answers 503 while the database is %s, and recovers by itself',
  async (name) => {
    const dueAt = new Date(Date.now() + 2000).toISOString();
    const followUp = await app.admin.ok('POST', '/api/follow-ups', { dealId: deal.id, text: name, dueAt });

    await outages[name].begin();
    try {
      do {
        for (const { status, headers, body } of await Promise.all([...requests(name), ...requests(name)]))
          expect([status, body.code, headers.get('retry-after')]).toEqual([503, 'database-unavailable', '1']);
        await new Promise((resolve) => setTimeout(resolve, 250));
      } while (Date.now() < Date.parse(dueAt));
    } finally {
      await outages[name].end();
    }

    const customer = await eventually(() =>
      app.admin.ok('POST', '/api/customers', { name }, { 'idempotency-key': name }),
    );
    await eventually(async () => {
      // A process manager and a timer flag the follow-up, and a background projection writes the activity.
      expect(await app.admin.ok('GET', `/api/follow-ups/${followUp.id}`)).toMatchObject({
        status: 'overdue',
      });
      expect(await app.admin.all(`/api/activity?customerId=${customer.id}`)).toHaveLength(1);
    });
    expect((await app.admin.all('/api/customers')).filter((one) => one.name === name)).toHaveLength(1);
  },
);

it('turns requests away while the queue for the pool is full, and takes them again afterwards', async () => {
  const pool: pg.Pool = (app.nest.get(DataSource).driver as any).master;
  const held = await Promise.all(Array.from({ length: POOL_SIZE }, () => pool.connect()));
  // Otherwise the queue would also shrink by time-outs, the faster the slower the machine is.
  pool.options.connectionTimeoutMillis = 0;
  let refused = 0;
  const answers = Array.from({ length: 300 }, async () => {
    const { status, body } = await app.admin.get('/api/customers');
    if (body.code === 'overloaded') refused++;
    return status;
  });
  try {
    await eventually(() => expect(refused).toBeGreaterThanOrEqual(100));
    // The few beyond the limit are the app's background work.
    expect(pool.waitingCount).toBeLessThan(POOL_SIZE * 100 + 20);
  } finally {
    for (const client of held) client.release();
  }
  expect(new Set(await Promise.all(answers))).toEqual(new Set([200, 503]));
  expect((await app.admin.get('/api/customers')).status).toBe(200);
});

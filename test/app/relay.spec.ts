import { afterAll, beforeAll, expect } from '@jest/globals';
import { openApp } from '../support/app.js';
import { Client } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { itWith } from '../support/installed.js';
import { Broker, stopBrokers } from '../support/nats.js';
import { startApp, stopPrograms } from '../support/process.js';

let web;
beforeAll(
  async () => void (web = await openApp({ NODE_ROLE: 'web', DATABASE_PREPARED_STATEMENTS: 'false' })),
);
afterAll(async () => {
  await stopPrograms();
  await stopBrokers();
  await web.close();
});

async function relayHealth(client: Client) {
  const { status, subscribers } = await client.ok('GET', '/health');
  expect(status).toBe('ok');
  return subscribers.find(({ name }) => name === 'crm.relay');
}

itWith('nats-server')(
  "relays the CRM's events from a worker, while /health shows the lag and no error",
  async () => {
    const broker = await new Broker().start();
    await broker.kill();
    const customer = await web.admin.ok('POST', '/api/customers', { name: 'Grace', email: 'g@example.com' });
    expect(await eventually(() => relayHealth(web.anonymous))).toBeUndefined();

    const env = { DATABASE_URL: web.databaseUrl, NATS_URL: broker.url, NODE_ROLE: 'worker' };
    const first = await startApp(env);
    const worker = new Client(first.url, web.admin.token);
    expect(await worker.get('/api/customers')).toMatchObject({ status: 404, body: { code: 'worker-only' } });
    const lagging = {
      name: 'crm.relay',
      state: 'retrying',
      lag: 1,
      lagSeconds: expect.any(Number),
      deadLetters: 0,
    };
    await eventually(async () => expect(await relayHealth(new Client(first.url))).toEqual(lagging));

    await first.stop('SIGKILL');
    await web.admin.ok('POST', `/api/customers/${customer.id}/promote`);
    await broker.start();
    const second = await startApp(env);
    await eventually(async () => expect(await relayHealth(new Client(second.url))).toMatchObject({ lag: 0 }));

    const messages = await broker.messages('ANNALS');
    expect(messages.map(({ subject, event }) => [subject, event.data])).toEqual([
      ['annals.crm.CustomerRegistered', { customerId: customer.id }],
      ['annals.crm.CustomerPromotedToVip', { customerId: customer.id }],
    ]);
    expect(JSON.stringify(messages.map(({ event }) => event))).not.toMatch(/Grace|example|127\.0\.0\.1/);
    expect(await second.stop()).toMatchObject({ code: 0 });

    await eventually(async () => {
      const { subscribers } = await web.anonymous.ok('GET', '/health');
      expect(new Set(subscribers.map(({ state }) => state))).toEqual(new Set(['unowned']));
    });
  },
  180_000,
);

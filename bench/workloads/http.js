// 16 signed-in clients over REST, each in a loop: register a customer, read it, rename it, read it again.
import assert from 'node:assert/strict';
import { Latencies } from '../latencies.js';
import { query } from '../query.js';
import { withServedApp } from '../served-app.js';

const CLIENTS = 16;

export const unit = 'requests/s';
export const detailUnit = 'ms';
export const sides = { annals: {} };
export const rounds = { quick: 1, full: 3 };

export function measure(_side, context) {
  return withServedApp(context, async (call) => {
    let customers = 0;
    const runFor = async (milliseconds) => {
      const [latencies, start, before] = [new Latencies(), performance.now(), customers];
      const client = async () => {
        while (performance.now() - start < milliseconds) await journey(call, latencies, customers++);
      };
      await Promise.all(Array.from({ length: CLIENTS }, client));
      const figure = ((customers - before) * 4 * 1000) / (performance.now() - start);
      return { figure, ...latencies.percentiles(50, 99) };
    };
    // With both cores busy, the JIT takes this long over the many layers of a request.
    await runFor(context.quick ? 16_000 : 25_000);
    const figures = await runFor(context.quick ? 5000 : 8000);

    const stored = await query(
      context.url,
      `SELECT (SELECT count(*) FROM annals.events WHERE stream_type = 'crm.Customer')::integer AS events,
              (SELECT count(*) FROM crm.customers WHERE name LIKE 'Renamed %')::integer AS rows`,
    );
    assert.deepEqual(stored, [{ events: 2 * customers, rows: customers }]);
    return figures;
  });
}

async function journey(call, latencies, n) {
  const step = async (method, path, body, expected) => {
    const kind = method === 'GET' ? 'read' : 'write';
    const { id, name, email, version } = await latencies.time(kind, () => call(method, path, body));
    assert.deepEqual({ name, email, version }, expected);
    return `/api/customers/${id}`;
  };
  const fields = { name: `Customer ${n}`, email: `customer${n}@example.com` };
  const renamed = { ...fields, name: `Renamed ${n}`, version: 2 };
  const path = await step('POST', '/api/customers', fields, { ...fields, version: 1 });
  await step('GET', path, undefined, { ...fields, version: 1 });
  await step('PATCH', path, { name: renamed.name }, renamed);
  await step('GET', path, undefined, renamed);
}

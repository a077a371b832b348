// One signed-in user lists, searches and opens 100,000 customers over HTTP. The figure is the worst of the three.
import assert from 'node:assert/strict';
import { Latencies } from '../../latencies.js';
import { withServedApp } from '../../served-app.js';
import { makeCustomers, seededRandom, store } from './customers.js';

const CUSTOMERS = 100_000;
const PAGE = 50;

export const unit = 'ms at p95';
export const detailUnit = 'ms';
export const sides = { annals: {} };
export const rounds = { quick: 1, full: 3 };

/** What people type, given the customer that they look for. */
const SEARCHES = [
  ({ name }) => name.split(' ')[0],
  ({ name }) => name.split(' ')[1],
  ({ name }) => name,
  ({ name }) => name.split(' ')[1].slice(0, 2),
  ({ name }) => name.split(' ')[1].slice(1, 5),
  ({ name, email }) => email ?? name,
  ({ name }) => `${name.split(' ')[1]}x`,
];

export function measure(_side, context) {
  return withServedApp(context, async (call) => {
    const customers = makeCustomers(CUSTOMERS);
    await store(context.url, customers);
    const orders = ordersOf(customers);
    const random = seededRandom(2);

    const turn = async (latencies, n) => {
      const order = orders[n % orders.length];
      const list = (kind, parameters) =>
        latencies.time(kind, () =>
          call('GET', `/api/customers?${new URLSearchParams({ sort: order.sort, ...parameters })}`),
        );
      const page = await list('list', { cursor: order.cursor });
      assert.deepEqual(page.items, views(order.all.slice(order.seen, order.seen + PAGE)));
      Object.assign(order, { cursor: page.next, seen: order.seen + PAGE });

      const { view } = customers[random(CUSTOMERS)];
      const q = SEARCHES[n % SEARCHES.length](view);
      assert.deepEqual((await list('search', { q })).items, views(firstMatches(order.all, q)));
      assert.deepEqual(await latencies.time('detail', () => call('GET', `/api/customers/${view.id}`)), view);
    };

    const latencies = new Latencies();
    for (let n = 0; n < 20; n++) await turn(new Latencies(), n);
    for (let n = 0; n < (context.quick ? 168 : 1680); n++) await turn(latencies, n);
    return {
      figure: Math.max(...Object.values(latencies.percentiles(95))),
      ...latencies.percentiles(50, 95),
    };
  });
}

function ordersOf(customers) {
  const compare = (a, b) => (a < b ? -1 : Number(a > b));
  return ['name', 'email', 'createdAt'].flatMap((sort) => {
    const all = customers.toSorted(
      (a, b) => compare(a.keys[sort], b.keys[sort]) || compare(a.view.id, b.view.id),
    );
    return [
      { sort, all, cursor: '', seen: 0 },
      { sort: `-${sort}`, all: all.toReversed(), cursor: '', seen: 0 },
    ];
  });
}

function firstMatches(all, q) {
  const words = q.toLowerCase().split(' ');
  const found = [];
  for (const customer of all) {
    const { name, email } = customer.keys;
    if (words.every((word) => name.includes(word) || email.includes(word)) && found.push(customer) === PAGE)
      break;
  }
  return found;
}

function views(customers) {
  return customers.map(({ view }) => view);
}

// An admin opens each screen of the console over a million events in 100,000 streams (a fifth with --quick).
// A screen takes until all its requests are answered. The figure is the worst screen's.
import assert from 'node:assert/strict';
import { Latencies } from '../../latencies.js';
import { query } from '../../query.js';
import { withServedApp } from '../../served-app.js';
import { commandOf, START, STEP_MS, storeHistory, streamOf, USERS } from './history.js';

export const unit = 'ms at p95';
export const detailUnit = 'ms';
export const sides = { annals: {} };
export const rounds = { quick: 1, full: 1 };

const PAGE = 50;
const timeOf = (n) => new Date(START + n * STEP_MS).toJSON();

export function measure(_side, context) {
  return withServedApp(context, async (call) => {
    const streams = context.quick ? 20_000 : 100_000;
    // Subscribers that catch up would compete for the machine. Paused, they have the most lag to count.
    await query(context.url, 'UPDATE annals.subscriptions SET paused = true');
    await storeHistory(context.url, streams);
    const get = (path, parameters) => call('GET', `/console/api/${path}?${new URLSearchParams(parameters)}`);
    const screens = Object.entries(screensOf(get, streams * 10));

    const latencies = new Latencies();
    for (let turn = 0; turn <= (context.quick ? 8 : 20); turn++) {
      const n = 1000 + (((turn + 1) * 388_013) % (streams * 10 - 2000));
      for (const [name, open] of screens) await (turn === 0 ? open(n) : latencies.time(name, () => open(n)));
    }
    return { figure: Math.max(...Object.values(latencies.percentiles(95))), ...latencies.percentiles(95) };
  });
}

/** Each opens a screen about the event `n`, and checks the answers. */
function screensOf(get, events) {
  const list = async (filter, expected) => {
    const [page, chart] = await Promise.all([get('events', filter), get('histogram', filter)]);
    assert.equal(page.items.length, Math.min(PAGE, expected));
    assert.ok(page.items.every(({ error }) => error === null));
    // Five standard deviations of a sample of 6,000.
    const tolerance = chart.estimated ? 5 * Math.sqrt((expected * events) / 6000) : 0;
    assert.ok(Math.abs(chart.total - expected) <= tolerance, `${chart.total} counted of ${expected}`);
  };
  /** Goes without an index, so it may run out of time, but must then say so. */
  const search = ({ items, timedOut }) => assert.ok(items.length > 0 || timedOut);
  const full = ({ items }) => assert.equal(items.length, PAGE);

  return {
    overview: async () => assert.ok((await get('overview')).head >= events),
    streams: async () => full(await get('streams', { type: 'crm.Customer' })),
    'streams-search': async (n) => search(await get('streams', { q: streamOf(n).slice(4) })),
    stream: (n) => list({ streamId: streamOf(n) }, 10),
    events: () => list({}, events),
    'events-by-type': () => list({ type: 'crm.CustomerPromotedToVip' }, events / 100 - 9),
    'events-by-user': (n) => list({ userId: `user-${n % USERS}` }, events / USERS),
    'events-by-correlation': (n) => list({ correlationId: commandOf(n) }, 2),
    'events-by-time': (n) => list({ from: timeOf(n >> 1), to: timeOf((n >> 1) + events / 4) }, events / 4),
    'events-by-payload': async (n) => {
      const filter = { payload: streamOf(n) };
      search((await Promise.all([get('events', filter), get('histogram', filter)]))[0]);
    },
    event: async (n) => {
      const id = `01900000-0000-7000-9000-${String(n).padStart(12, '0')}`;
      const [{ command }, { nodes }] = await Promise.all([get(`events/${id}`), get(`events/${id}/causes`)]);
      assert.deepEqual([command.id, nodes[0].id], [commandOf(n), commandOf(n)]);
    },
    aggregate: async (n) => assert.equal((await get('states', { streamId: streamOf(n) })).items.length, 10),
    commands: async () => full(await get('commands')),
    'commands-by-user': async (n) => search(await get('commands', { userId: `user-${n % USERS}` })),
    projections: async () => assert.ok((await get('projections')).items.length > 0),
    subscriptions: async () => assert.ok((await get('subscriptions')).items.some(({ lag }) => lag > 0)),
    scheduled: async () => assert.deepEqual((await get('scheduled')).items, []),
  };
}

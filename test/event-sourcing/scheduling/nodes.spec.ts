import { EventLog, ScheduledCommands, Scheduler } from '../../../src/event-sourcing/index.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { startHost, type Host } from '../../support/host.js';
import { itWith } from '../../support/installed.js';
import { Program, stopPrograms } from '../../support/process.js';
import { OrderPlaced, PaymentReceived, shop } from '../process-managers/orders.js';
import { startPgBouncer } from '../subscriptions/pgbouncer.js';
import { Remind, reminders } from './reminders.js';

const SLOW = 120_000;
let database: TestDatabase;
let web: Host;

const worker = (env = {}) =>
  new Program('test/event-sourcing/scheduling/fixtures/worker.ts', { env: { URL: database.url, ...env } });
const schedule = (about) => web.get(Scheduler).schedule(Remind.of({ about }), { afterMs: 0, key: about });
const drained = () =>
  eventually(async () => expect((await web.get(ScheduledCommands).list()).items).toEqual([]), 90_000);
const streamsWith = async (type) =>
  (await query(database.url, 'SELECT stream_id FROM annals.events WHERE type = $1 ORDER BY 1', [type])).map(
    (row) => row.stream_id,
  );
const names = (count) => Array.from({ length: count }, (_, index) => `n${1000 + index}`);

beforeEach(async () => {
  database = await createDatabase();
  web = await startHost(database.url, {
    providers: [...reminders, ...shop],
    options: { backgroundWork: false },
  });
  await query(database.url, 'CREATE TABLE effects (about text PRIMARY KEY, pid int)');
});
afterEach(async () => {
  await stopPrograms();
  await web.close();
  await database.drop();
});

it(
  'runs each command once although a node is killed mid-run and two take over',
  async () => {
    const all = names(120);
    for (const about of all) await schedule(about);
    expect(await worker({ DIE_AT: all[30] }).exited).toMatchObject({ signal: 'SIGKILL' });
    expect(await streamsWith('test.Reminded')).not.toContain(all[30]);
    worker();
    worker();
    await drained();
    expect(await streamsWith('test.Reminded')).toEqual(all);
    expect(await query(database.url, 'SELECT FROM effects')).toHaveLength(all.length);
  },
  SLOW,
);

it(
  'takes over from a node that froze in its transaction, which adds nothing when it wakes',
  async () => {
    await schedule('a');
    const frozen = worker({ FREEZE_AT: 'a' });
    await frozen.waitFor(/freezing/);
    const other = worker();
    await drained().finally(() => frozen.child.kill('SIGCONT'));
    await other.stop();
    await schedule('b');
    await drained();
    expect(await streamsWith('test.Reminded')).toEqual(['a', 'b']);
    expect(await query(database.url, 'SELECT pid FROM effects ORDER BY about')).toEqual([
      { pid: other.child.pid },
      { pid: frozen.child.pid },
    ]);
  },
  SLOW,
);

it(
  'has a process manager send each command once although its node is killed',
  async () => {
    const all = names(100);
    const first = worker();
    await first.waitFor(/ready/);
    const log = web.get(EventLog);
    for (const id of all)
      await log.append({ type: 'shop.Order', id }, new OrderPlaced(id, 2), new PaymentReceived(id, 1));
    const pay = (id) => log.append({ type: 'shop.Order', id }, new PaymentReceived(id, 1));
    await Promise.all(all.slice(0, 80).map(pay));
    await eventually(async () => expect(await streamsWith('shop.OrderShipped')).not.toEqual([]), 60_000);
    await first.stop('SIGKILL');
    await Promise.all(all.slice(80).map(pay));
    worker();
    await eventually(async () => expect(await streamsWith('shop.OrderShipped')).toEqual(all), 90_000);
    await drained();
  },
  SLOW,
);

itWith('pgbouncer')(
  'runs each command once on two nodes behind PgBouncer in transaction mode',
  async () => {
    const pooler = await startPgBouncer(database.url);
    try {
      const env = { URL: pooler.url, POOLED: 'true' };
      await Promise.all([worker(env).waitFor(/ready/), worker(env).waitFor(/ready/)]);
      const all = names(60);
      await Promise.all(all.map(schedule));
      await web
        .get(EventLog)
        .append({ type: 'shop.Order', id: 'a' }, new OrderPlaced('a', 1), new PaymentReceived('a', 1));
      await eventually(async () => expect(await streamsWith('shop.OrderShipped')).toEqual(['a']), 60_000);
      await drained();
      expect(await streamsWith('test.Reminded')).toEqual(all);
    } finally {
      await stopPrograms();
      await pooler.stop();
    }
  },
  SLOW,
);

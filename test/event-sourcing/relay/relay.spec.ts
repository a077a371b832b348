import { afterAll, afterEach, beforeEach, expect, it, jest } from '@jest/globals';
import {
  DomainEvent,
  EventLog,
  JetStreamTarget,
  RelayModule,
  Subscriptions,
  withMetadata,
} from '../../../src/event-sourcing/index.js';
import { createDatabase } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { startHost } from '../../support/host.js';
import { itWith } from '../../support/installed.js';
import { Broker, stopBrokers } from '../../support/nats.js';
import { Program, stopPrograms } from '../../support/process.js';

@DomainEvent('club.Joined', { personal: ['name'], secret: ['pin'] })
class Joined {
  constructor(
    readonly name: string,
    readonly pin: string,
    readonly terms: object,
  ) {}
}

@DomainEvent('club.Counted')
class Counted {
  constructor(readonly count: unknown) {}
}

@DomainEvent('club.Whispered')
class Whispered {}

let database, host;
beforeEach(async () => void (database = await createDatabase()));
afterEach(async () => {
  await host?.close();
  host = undefined;
  await stopBrokers();
  await database.drop();
});
afterAll(stopPrograms);

async function start(...relays: object[]) {
  const defaults = {
    name: 'relay',
    source: '/club',
    events: [Joined, Counted],
    maxBackoffMs: 50,
    backoffMs: 5,
  };
  const imports = relays.map((relay) => RelayModule.register({ ...defaults, ...relay } as any));
  host = await startHost(database.url, { imports });
}

function collector() {
  const events: any[] = [];
  return { events, publish: async (event) => void events.push(event) };
}

const append = (id: string, ...events: object[]) =>
  host.get(EventLog).append({ type: 'club', id }, ...events);
const caughtUp = (name = 'relay') => host.get(Subscriptions).waitFor(name, undefined, { timeoutMs: 40_000 });
const failure = async () => (await host.get(Subscriptions).statusOf('relay')).partitions[0].failure;

it('sends the chosen events, personal data only when asked for, and secrets never', async () => {
  const [plain, full] = [collector(), collector()];
  await start(
    { target: plain },
    { name: 'full', target: full, personal: true, metadata: ['remoteIp', 'note'] },
  );
  const metadata = { correlationId: 'c', remoteIp: '192.0.2.1', userAgent: 'Lynx', note: 'a\r\nb: 5%' };
  const joined = new Joined('Grace', '9713', { since: new Date(0), fee: 10n ** 20n });
  await withMetadata(metadata, () => append('m\n1', new Whispered(), joined));
  await Promise.all([caughtUp(), caughtUp('full')]);

  const [, stored] = (await host.get(EventLog).read()).items;
  const terms = { since: '1970-01-01T00:00:00.000Z', fee: '100000000000000000000' };
  const expected = {
    specversion: '1.0',
    id: stored.id,
    source: '/club',
    type: 'club.Joined',
    subject: 'm%0A1',
    partitionkey: 'm%0A1',
    time: stored.recordedAt.toISOString(),
    datacontenttype: 'application/json',
    sequence: '00000000000000000002',
    streamtype: 'club',
    streamversion: 2,
    correlationid: 'c',
    data: { terms },
  };
  expect(plain.events).toEqual([expected]);
  expect(full.events).toEqual([
    { ...expected, remoteip: '192.0.2.1', note: 'a%0D%0Ab: 5%25', data: { name: 'Grace', terms } },
  ]);
});

it.each([
  [{ events: [] }, /needs the list of events/],
  [{ events: [class Plain {}] }, /Plain/],
  [{ events: ['club.Typo'] }, /club\.Typo/],
  [{ target: {} }, /needs a target/],
  [{ source: 'my service' }, /URI reference/],
  [{ metadata: ['tenant_id'] }, /"tenant_id".*letters and digits/],
  [{ metadata: ['Source'] }, /"source" is taken/],
  [{ partitions: 0 }, /partitions/],
])('does not start with %j', async (wrong, message) => {
  await expect(start({ target: collector(), ...wrong })).rejects.toThrow(message);
});

itWith('nats-server')('stores each event once and in order, through outages and restarts', async () => {
  const broker = await new Broker().start();
  await broker.kill();
  const relay = () => ({ target: new JetStreamTarget({ url: broker.url, stream: 'CLUB' }), partitions: 2 });
  const streams = ['a', 'b', 'c', 'd'];
  const counts = Array.from({ length: 150 }, (_, count) => count);
  const write = (from, to) =>
    Promise.all(streams.map((id) => append(id, ...counts.slice(from, to).map((n) => new Counted(n)))));

  await start(relay());
  await write(0, 100);
  // More attempts than an ordinary subscriber makes.
  const publish = jest.spyOn(JetStreamTarget.prototype, 'publish');
  await eventually(() => expect(publish.mock.calls.length).toBeGreaterThan(24));
  publish.mockRestore();
  expect(await host.get(Subscriptions).statusOf('relay')).toMatchObject({ state: 'retrying' });
  await broker.start();
  await eventually(async () => {
    expect((await broker.manage<any>((all) => all.info('CLUB'))).state.messages).toBeGreaterThan(0);
  });
  await broker.kill();
  await write(100, 150);
  await host.close();
  await start(relay());
  await broker.start();
  await caughtUp();
  await host.get(Subscriptions).reset('relay', { to: 'beginning', repeatOutsideEffects: true });
  await caughtUp();

  const events = (await broker.messages('CLUB')).map(({ event }) => event);
  const countsOf = (id) => events.filter(({ subject }) => subject === id).map(({ data }) => data.count);
  expect(streams.map(countsOf)).toEqual(streams.map(() => counts));
});

itWith('nats-server')('waits at an event that is too large, says why, and goes on after a skip', async () => {
  const broker = await new Broker().start('max_payload: 4096');
  await start({ target: new JetStreamTarget({ url: broker.url, stream: 'CLUB' }) });
  await append('a', new Counted(1), new Counted('x'.repeat(5000)), new Counted(3));
  await eventually(async () =>
    expect(await failure()).toMatchObject({
      position: 2,
      error: expect.stringContaining('max_payload of 4096'),
    }),
  );
  expect(await broker.messages('CLUB')).toHaveLength(1);
  await host.get(Subscriptions).skip('relay');
  await caughtUp();
  expect((await broker.messages('CLUB')).map(({ event }) => event.data.count)).toEqual([1, 3]);
});

it('loads the NATS client only when a target is used', async () => {
  const { stdout } = await new Program('test/event-sourcing/relay/loaded-packages.ts').exited;
  expect(JSON.parse(stdout)).toEqual({ before: false, after: true });
});

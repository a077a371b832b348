import { Logger } from '@nestjs/common';
import {
  EventLog,
  PersonalData,
  retireEvent,
  ScheduledCommands,
  Subscriptions,
  withMetadata,
} from '../../../src/event-sourcing/index.js';
import { TestClock } from '../../../src/event-sourcing/testing/index.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { startHost, type Host } from '../../support/host.js';
import { HOUR, OrderExpired, OrderPlaced, OrderShipped, PaymentReceived, shop } from './orders.js';

retireEvent('shop.PaidInParts', {
  into: [
    {
      type: PaymentReceived,
      version: 1,
      fields: ({ orderId, amounts }: any) => amounts.map((amount) => ({ orderId, amount })),
    },
  ],
});

const NAME = 'shop.fulfilment';
const clock = new TestClock('2030-01-01');
let database: TestDatabase;
let host: Host;

const start = async () => {
  host = await startHost(database.url, {
    providers: [...shop],
    options: { clock, scheduling: { pollMs: 20 } },
  });
  Logger.overrideLogger(false);
};
const place = (id, total, address?) =>
  host.get(EventLog).append({ type: 'shop.Order', id }, new OrderPlaced(id, total, address));
const pay = (id, amount) =>
  host.get(EventLog).append({ type: 'shop.Payment', id: `payment-${id}` }, new PaymentReceived(id, amount));
const caughtUp = () => host.get(Subscriptions).waitFor(NAME, undefined, { timeoutMs: 30_000 });
const read = async (type, streamId) => (await host.get(EventLog).read({ types: [type], streamId })).items;
const timers = async (id) => (await host.get(ScheduledCommands).list({ keyPrefix: `${NAME}/${id}/` })).items;

beforeAll(async () => {
  database = await createDatabase();
  await start();
});
afterAll(async () => {
  await host.close();
  await database.drop();
});

it('keeps its state over a restart, and passes on the cause', async () => {
  await place('a', 10, 'High Street');
  await pay('a', 4);
  await caughtUp();
  await host.close();
  await start();
  expect(await timers('a')).toHaveLength(1);
  await withMetadata({ userId: 'ann' }, () => pay('a', 6));
  await caughtUp();
  const [, payment] = await read(PaymentReceived, 'payment-a');
  expect(await read(OrderShipped, 'a')).toMatchObject([
    { data: { address: 'High Street' }, metadata: { userId: 'ann', causationId: payment.id } },
  ]);
  expect(await timers('a')).toEqual([]);
});

it('does nothing twice when it is reset', async () => {
  await pay('b', 5);
  await place('b', 5);
  await place('c', 5);
  await pay('c', 5);
  await caughtUp();
  const count = () => query(database.url, 'SELECT count(*) FROM annals.events');
  const before = await count();
  await host.get(Subscriptions).reset(NAME, { to: 'beginning', repeatOutsideEffects: true });
  await caughtUp();
  expect(await count()).toEqual(before);
  expect([await read(OrderShipped, 'b'), await timers('c')]).toEqual([[], []]);
  expect(await read(OrderShipped, 'c')).toHaveLength(1);
});

it('holds no personal data that erasure would miss', async () => {
  await place('d', 5, 'Baker Street');
  await caughtUp();
  const stored = JSON.stringify(await query(database.url, 'SELECT * FROM annals.events'));
  expect(stored).toContain(`${NAME}/d`);
  expect(stored).not.toContain('Baker');
  await host.get(PersonalData).erase('d');
  await pay('d', 5);
  await caughtUp();
  expect(await read(OrderShipped, 'd')).toMatchObject([{ data: { address: null } }]);
});

it('counts each part of a split row once', async () => {
  await place('s', 10);
  await query(
    database.url,
    `INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
     VALUES (now(), gen_random_uuid(), 1, 1, 'old', 'shop.Payment', 'shop.PaidInParts', $1, '{}')`,
    [{ orderId: 's', amounts: [1, 2, 3] }],
  );
  await pay('s', 4);
  await caughtUp();
  expect(await read(OrderShipped, 's')).toHaveLength(1);
});

it('parks an event whose command is refused, with none of its effects, and goes on', async () => {
  await place('e', 5, 'Atlantis');
  await pay('e', 5);
  await place('f', 5);
  await eventually(async () => expect(await timers('f')).toHaveLength(1));
  expect((await host.get(Subscriptions).deadLetters(NAME)).items).toHaveLength(1);
  expect(await timers('e')).toHaveLength(1);
});

it('has its command run when the time has come', async () => {
  await place('g', 5);
  await eventually(async () => expect(await timers('g')).toHaveLength(1));
  clock.advance(HOUR);
  const [placed] = await read(OrderPlaced, 'g');
  await eventually(async () =>
    expect(await read(OrderExpired, 'g')).toMatchObject([{ metadata: { causationId: placed.id } }]),
  );
});

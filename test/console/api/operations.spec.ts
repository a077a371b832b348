import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { Scheduler, Subscriptions, withMetadata } from '../../../src/event-sourcing/index.js';
import { DepositMoney, OpenAccount, TransferMoney } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { Join, openShop, trouble, type Shop } from './shop.js';

let shop: Shop;

beforeAll(async () => void (shop = await openShop()));
afterAll(() => shop.close());

const open = (name: string) => shop.send(OpenAccount.of({ accountId: name, name }));
const named = async (list: string, name: string) =>
  (await shop.get(list)).items.find((item) => item.name === name);
const done = async (action: string, body: object) => expect((await shop.act(action, body)).status).toBe(204);

async function outline(id: string | number) {
  const { nodes } = await shop.get(`events/${id}/causes`);
  const depth = (node) => (node.parentId ? 1 + depth(nodes.find(({ id }) => id === node.parentId)) : 0);
  return nodes
    .filter(({ name }) => !name.includes('shop.tills'))
    .map((node) => `${'-'.repeat(depth(node))}${node.name} ${node.state ?? ''}`.trim());
}

it('draws the same tree from a cause and from its effect', async () => {
  await open('bonus');
  await shop.nest.get(Subscriptions).waitFor('shop.bonus', undefined, { timeoutMs: 30_000 });
  const [deposited, opened] = (await shop.get('events', { streamId: 'bonus' })).items;
  const tree = [
    'OpenAccount',
    '-bank.AccountOpened',
    '--DepositMoney',
    '---bank.MoneyDeposited',
    '--shop.bonus handled',
  ];
  expect([await outline(opened.id), await outline(deposited.position)]).toEqual([tree, tree]);
  expect(await shop.get(`events/${opened.id}`)).toMatchObject({
    command: { name: 'OpenAccount' },
    previous: null,
    next: deposited.position,
  });
});

it('lists commands with their sender and their events, and states by version', async () => {
  await open('other');
  await withMetadata({ userId: 'uma' }, () =>
    shop.send(TransferMoney.of({ from: 'bonus', to: 'other', amount: 3 })),
  );
  const transfer = {
    name: 'TransferMoney',
    data: { amount: 3 },
    events: [{ streamId: 'bonus' }, { streamId: 'other' }],
  };
  expect((await shop.get('commands', { userId: 'uma' })).items).toMatchObject([transfer]);
  expect(await shop.client.all('commands?limit=1&name=OpenAccount')).toMatchObject([
    { data: { name: 'other' } },
    { data: { name: 'bonus' } },
  ]);
  expect(await shop.get('states', { streamId: 'bonus', from: 2 })).toMatchObject({
    before: { balance: 0 },
    items: [
      { version: 2, state: { balance: 10 }, event: { type: 'bank.MoneyDeposited' } },
      { version: 3, state: { balance: 7 }, event: { type: 'bank.MoneyWithdrawn' } },
    ],
  });
});

it('pauses and resumes a subscriber, and retries and skips its dead letters', async () => {
  const name = 'shop.bonus';
  await done('subscriptions/pause', { name });
  await open('broken-1');
  await open('broken-2');
  expect(await named('subscriptions', name)).toMatchObject({ state: 'paused', lag: 2 });
  await done('subscriptions/resume', { name });
  await eventually(async () => expect((await named('subscriptions', name)).deadLetters).toBe(2));
  const [first, second] = await shop.client.all(`dead-letters?limit=1&name=${name}`);
  expect(first.error).toMatch(/till is closed/);
  expect(await outline(first.eventId)).toContain('--shop.bonus failed');

  trouble.refuse = false;
  await done('subscriptions/skip', { name, position: first.position });
  await done('subscriptions/retry', { name, position: second.position });
  await eventually(async () => expect((await shop.get('stream', { id: 'broken-2' })).version).toBe(2));
  expect((await shop.get('stream', { id: 'broken-1' })).version).toBe(1);
});

it('starts, shows, aborts and rolls back a rebuild', async () => {
  const name = 'shop.plans';
  const becomes = (status) =>
    eventually(async () => expect(await named('projections', name)).toMatchObject(status));
  await shop.send(Join.of({ memberId: 'ada', email: 'ada@example.com', pin: '1' }));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  trouble.replay = () => held;
  await done('projections/rebuild', { name });
  await becomes({ busy: true, progress: { step: 'replay' } });
  expect((await shop.act('projections/rebuild', { name })).body.code).toBe('rebuild-in-progress');
  release();
  await becomes({ busy: false, lag: 0, error: null, archive: { version: 1 } });
  await done('projections/rollback', { name });
  await becomes({ busy: false, error: null, state: 'inline' });

  trouble.replay = () => Promise.reject(new Error('no'));
  await done('projections/rebuild', { name });
  await becomes({ busy: false, shadow: { version: 1 } });
  await done('projections/abort', { name });
  await becomes({ shadow: null });
  expect((await shop.act('projections/rollback', { name: 'none' })).status).toBe(404);
});

it('cancels a scheduled command, and records an attempt that fails as such', async () => {
  const key = 'later/1';
  await shop.nest
    .get(Scheduler)
    .schedule(DepositMoney.of({ accountId: 'other', amount: 1 }), { afterMs: 1e9, key });
  expect((await shop.get('scheduled', { status: 'pending' })).items).toMatchObject([
    { key, data: { amount: 1 } },
  ]);
  await done('scheduled/cancel', { key });
  expect((await shop.act('scheduled/cancel', { key })).status).toBe(404);
  expect((await shop.get('scheduled')).items).toEqual([]);
  const taken = {
    type: 'annals.ConsoleActionTaken',
    stored: { action: 'scheduled/cancel', target: key },
    metadata: { userId: 'olga' },
  };
  expect((await shop.get('events', { streamType: 'annals.Console', limit: 3 })).items).toMatchObject([
    { type: 'annals.ConsoleActionFailed', stored: { code: 'not-scheduled' } },
    taken,
    taken,
  ]);
});

it("counts only its own events as a following projection's lag", async () => {
  const subscriber = (await shop.get('subscriptions')).items.find(({ name }) => name.includes('shop.tills'));
  await eventually(async () => expect((await named('projections', 'shop.tills')).lag).toBe(0));
  await done('subscriptions/pause', { name: subscriber.name });
  await open('late');
  await shop.send(DepositMoney.of({ accountId: 'late', amount: 1 }));
  expect(await named('projections', 'shop.tills')).toMatchObject({ state: 'following', lag: 1 });
});

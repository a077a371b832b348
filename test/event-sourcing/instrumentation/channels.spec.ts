import { expect, it } from '@jest/globals';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { EventStore, PostgresEventStore, traceHandler } from '../../../src/event-sourcing/index.js';
import { bank, DepositMoney, OpenAccount } from '../../support/bank.js';
import { twoNodes } from '../store/nodes.js';

const nodes = twoNodes(bank);

async function listening(phase: string, work: () => Promise<unknown>) {
  const heard: unknown[] = [];
  const listener = (message: any) => heard.push({ ...message });
  const names = ['command', 'load', 'append', 'handler'].map((kind) => `tracing:annals.${kind}:${phase}`);
  for (const name of names) subscribe(name, listener);
  await work().finally(() => names.forEach((name) => unsubscribe(name, listener)));
  return heard;
}

it('publishes each operation without its result, and leaves the store as it is', async () => {
  await nodes.commands().execute(OpenAccount.of({ accountId: 'a', name: 'Ann' }));
  const heard = await listening('asyncEnd', async () => {
    expect(await nodes.commands().execute(DepositMoney.of({ accountId: 'a', amount: 5 }))).toBe(5);
    const store = nodes.host().get(EventStore);
    expect(Object.getOwnPropertyNames(store)).not.toContain('write');
    expect(Object.getPrototypeOf(store)).toBe(PostgresEventStore.prototype);
  });
  expect(heard).toEqual([
    { kind: 'load', name: 'bank.Account', aggregates: 1 },
    { kind: 'handler', name: 'bank.balances', eventType: 'bank.MoneyDeposited', eventId: expect.any(String) },
    { kind: 'append', name: 'bank.Account', events: 1 },
    { kind: 'command', name: 'DepositMoney' },
  ]);
});

it('publishes a failure, which still reaches the caller', async () => {
  let error: unknown;
  const heard = await listening('error', () =>
    nodes
      .commands()
      .execute(DepositMoney.of({ accountId: 'none', amount: 5 }))
      .catch((thrown) => (error = thrown)),
  );
  expect(heard).toEqual([{ kind: 'command', name: 'DepositMoney', error }]);
});

it('adds not even a promise when nobody listens', () => {
  expect(traceHandler('h', { id: 'e', type: 't', metadata: {} }, () => 'direct')).toBe('direct');
});

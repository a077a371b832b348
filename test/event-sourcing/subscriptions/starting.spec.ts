import { Global, Module } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Scheduler, Subscriptions } from '../../../src/event-sourcing/index.js';
import { bank, OpenAccount } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { openStore } from '../transfer/stores.js';
import { deposit, ledger, PATIENT } from './ledger.js';

const LEDGER = 'CREATE TABLE ledger (name text, account text, amount int, pid int)';

it('starts neither subscribers nor scheduled commands before Nest has bound the handlers', async () => {
  const first = await openStore({ ...bank, options: { backgroundWork: false } });
  await first.sql(LEDGER);
  await deposit(first.host, 'till', 1);
  await first.host.get(Scheduler).schedule(OpenAccount.of({ accountId: 'timed', name: 'T' }), { afterMs: 0 });

  // Nest runs the hooks of global modules before that of CqrsModule.
  @Global()
  @Module({})
  class SlowToStart {
    onApplicationBootstrap = () => sleep(1000);
  }
  const opening = ledger(
    { retries: 0 },
    { before: (_, bus) => bus.execute(OpenAccount.of({ accountId: 'subscribed', name: 'S' })) },
  );
  const options = { scheduling: { pollMs: 10, retries: 0 } };
  await openStore(
    { ...bank, imports: [SlowToStart], providers: [...bank.providers, opening], options },
    first.url,
  );

  await eventually(async () => {
    const streams = await first.sql('SELECT DISTINCT stream_id AS id FROM annals.events ORDER BY 1');
    expect(streams.map(({ id }) => id)).toEqual(['subscribed', 'till', 'timed']);
  });
});

it('keeps a running subscriber that an imported file does not know', async () => {
  const source = await openStore({});
  await deposit(source.host, 'till', 1, 2);
  const target = await openStore({ providers: [ledger(), ledger({ name: 'recent', from: 'now' })] });
  await target.sql(LEDGER);
  await target.import(await source.exported());
  await deposit(target.host, 'till', 3);

  for (const name of ['ledger', 'recent'])
    await target.host.get(Subscriptions).waitFor(name, undefined, PATIENT);
  const rows = await target.sql('SELECT name, amount FROM ledger ORDER BY 1, 2');
  expect(rows.map(({ name, amount }) => `${name} ${amount}`)).toEqual([
    'ledger 1',
    'ledger 2',
    'ledger 3',
    'recent 3',
  ]);
});

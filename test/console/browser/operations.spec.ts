import { beforeAll, expect } from '@jest/globals';
import { ScheduledCommands, Scheduler, Subscriptions } from '../../../src/event-sourcing/index.js';
import { DepositMoney, OpenAccount } from '../../support/bank.js';
import { itInBrowser } from '../../support/browser.js';
import { eventually } from '../../support/eventually.js';
import { levers, useConsole } from './host.js';
import { button, confirm, hasRows, link, press, region, rows, sees } from './steps.js';

const host = useConsole();
const deposit = (accountId: string, amount: number) => DepositMoney.of({ accountId, amount });
const statusOf = (name: string) => host.get(Subscriptions).statusOf(name);

beforeAll(async () => {
  for (const name of 'abc') await host.send(OpenAccount.of({ accountId: name, name }));
  await host.send(deposit('a', 1));
});

itInBrowser('starts, watches, aborts and rolls back a rebuild', async () => {
  const page = await host.visit('/projections');
  const projection = region(page, 'bank.deposits');
  await sees(projection, 'inline');

  let open = () => {};
  levers.gate = new Promise((resolve) => (open = resolve));
  try {
    await confirm(projection, 'Rebuild');
    await projection.getByRole('progressbar').waitFor();
    await sees(projection, /^replay$/);
    await sees(projection, '0 events');
    await press(projection, 'Abort');
    await press(page.getByRole('dialog'), 'Abort');
    await eventually(async () =>
      expect(
        await host.sql(`SELECT FROM annals.events WHERE data->>'action' = 'projections/abort'`),
      ).toHaveLength(1),
    );
  } finally {
    open();
  }
  await sees(page, 'The rebuild is aborted');
  await button(projection, 'Rebuild').waitFor();

  await confirm(projection, 'Rebuild');
  await sees(projection, 'version 1');
  await confirm(projection, 'Roll back');
  await sees(page, 'The rollback has begun');
  await button(projection, 'Rebuild').waitFor();
  expect(await host.sql('SELECT last FROM bank.deposits')).toEqual([{ last: 1 }]);
});

itInBrowser('pauses a subscriber only once that is confirmed, and records who did', async () => {
  const page = await host.visit('/subscriptions');
  const mail = region(page, 'bank.mail');
  await press(mail, 'Pause');
  await sees(page.getByRole('dialog'), 'Pause bank.mail?');
  await press(page, 'Go back');
  expect((await statusOf('bank.mail')).state).not.toBe('paused');

  await confirm(mail, 'Pause');
  await sees(mail, /^paused$/);
  await confirm(mail, 'Resume');
  await sees(mail, /^running$/);

  await link(page, 'Audit').click();
  await sees(rows(page).filter({ hasText: 'subscriptions/pause' }), 'operator');
});

itInBrowser('retries one dead letter and skips another', async () => {
  levers.refused = new Set([21, 22]);
  await host.send(deposit('a', 21));
  await host.send(deposit('b', 22));
  const page = await host.visit('/subscriptions?name=bank.mail');
  const letters = page.getByRole('table', { name: 'Dead letters' });
  await hasRows(letters, 2);
  await sees(letters, 'The <b>mail server</b> said no');
  await hasRows(page.getByRole('table', { name: 'Partitions' }), 1);

  levers.refused.clear();
  await confirm(rows(letters).last(), 'Skip');
  await hasRows(letters, 1);
  await confirm(rows(letters).first(), 'Retry');
  await eventually(() => expect(levers.mailed).toEqual([1, 21]));
  await hasRows(letters, 0);
});

itInBrowser('offers no action in read-only mode', async () => {
  await host.send(deposit('c', 666));
  await host.get(Scheduler).schedule(deposit('a', 3), { key: 'later', afterMs: 3_600_000 });
  const page = await host.visit('/events', { prefix: '/back/look' });
  await sees(page, 'Read-only');
  for (const [screen, text] of [
    ['Projections', 'bank.deposits'],
    ['Subscriptions', 'The ledger is closed'],
    ['Scheduled', 'later'],
  ]) {
    await link(page, screen).click();
    await sees(page, text);
    expect(
      await page.getByRole('button', { name: /^(Rebuild|Roll back|Pause|Retry|Skip|Cancel)$/ }).count(),
    ).toBe(0);
  }
});

itInBrowser('skips the event at which a subscriber has stopped', async () => {
  const page = await host.visit('/subscriptions');
  const ledger = region(page, 'bank.ledger');
  await sees(ledger, /^stopped$/);
  await confirm(ledger, 'Skip');
  await sees(ledger, /^running$/);
});

itInBrowser(
  'shows scheduled commands, failed ones with their error, cancels one and retries one',
  async () => {
    await host.get(Scheduler).schedule(deposit('missing', 3), { key: 'doomed', afterMs: 0 });
    const page = await host.visit('/scheduled?status=failed');
    await sees(rows(page), 'missing');
    await button(page, 'Retry').waitFor();

    await press(page, 'Pending');
    const later = rows(page).filter({ hasText: 'later' });
    await press(later, 'DepositMoney');
    await sees(page.getByRole('dialog'), 'amount');
    await page.keyboard.press('Escape');
    await confirm(later, 'Cancel');
    await sees(page, 'No scheduled commands match');
    expect((await host.get(ScheduledCommands).list()).items.map(({ key }) => key)).toEqual(['doomed']);

    await host.send(OpenAccount.of({ accountId: 'missing', name: 'found' }));
    await press(page, 'Failed');
    await confirm(rows(page), 'Retry');
    await eventually(async () =>
      expect(await host.sql(`SELECT total FROM bank.balances WHERE "accountId" = 'missing'`)).toEqual([
        { total: 3 },
      ]),
    );
  },
);

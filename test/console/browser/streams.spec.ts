import { beforeAll, expect } from '@jest/globals';
import { DepositMoney, OpenAccount, TransferMoney } from '../../support/bank.js';
import { itInBrowser } from '../../support/browser.js';
import { useConsole } from './host.js';
import { filter, hasRows, link, param, press, region, rows, sees } from './steps.js';

const host = useConsole();

beforeAll(async () => {
  for (const name of ['savings', 'travel'])
    await host.send(OpenAccount.of({ accountId: `account/${name}`, name }));
  for (let n = 0; n < 52; n++) await host.send(DepositMoney.of({ accountId: 'account/savings', amount: 10 }));
  await host.send(TransferMoney.of({ from: 'account/savings', to: 'account/travel', amount: 7 }), 'clerk');
  await host.store('board', 'club.Noted', { text: 'hello' });
});

itInBrowser('finds streams by name and type, and shows the events of one', async () => {
  const page = await host.visit('/streams');
  await hasRows(page, 3);
  await filter(page, 'Type', 'bank.Account');
  await hasRows(page, 2);
  await filter(page, 'Name contains', 'TRAV');
  await hasRows(page, 1);

  await link(page, 'account/travel').click();
  await sees(page.getByRole('table', { name: 'Events' }), 'AccountOpened');
  await page.reload();
  await hasRows(page, 2);
});

itInBrowser('steps through the versions of an aggregate, with the difference of each', async () => {
  const page = await host.visit('/stream?id=account/savings');
  await press(page, 'State');
  async function shows(version: number, change: string[]) {
    await region(page, `State at version ${version}`).waitFor();
    expect(await region(page, 'Difference').locator('del, ins').allTextContents()).toEqual(change);
  }
  await shows(54, ['520', '513']);

  await press(page, 'Previous version');
  await shows(53, ['510', '520']);
  await page.keyboard.type('[[');
  await shows(51, ['490', '500']);
  await page.keyboard.press('[');
  await shows(50, ['480', '490']);
  expect(param(page, 'version')).toBe('50');

  await page.getByRole('slider', { name: 'Version' }).press('Home');
  await sees(region(page, 'Difference').locator('ins'), '"savings"');
  await page.reload();
  await sees(region(page, 'State at version 1'), '"savings"');
});

itInBrowser('lists commands with their senders and events, and opens one', async () => {
  const page = await host.visit('/commands');
  await hasRows(page, 50);
  await link(page, 'clerk').click();
  await hasRows(page, 1);
  await sees(rows(page), 'MoneyWithdrawn');

  await link(page, 'TransferMoney').click();
  await sees(region(page, 'Fields'), 'account/travel');
  await hasRows(region(page, 'Events that came of it'), 2);
  await sees(region(page, 'Causes and effects').locator('[aria-current]'), 'TransferMoney');
});

itInBrowser('fits each screen into a narrow window, in the dark', async () => {
  const page = await host.visit('/events', { viewport: { width: 375, height: 700 }, colorScheme: 'dark' });
  const base = page.url().replace(/events$/, '');
  for (const path of [
    'events',
    'events/3',
    'streams',
    'aggregate?id=account/travel',
    'commands',
    'projections',
    'subscriptions',
    'scheduled',
  ]) {
    await page.goto(base + path);
    await page.locator('main .card').first().waitFor();
    await page.waitForFunction(() => !(globalThis as any).document.querySelector('.skeleton'));
    expect([path, await page.evaluate('document.documentElement.scrollWidth <= 375')]).toEqual([path, true]);
  }
});

itInBrowser('says what does not exist, and why a list failed, and tries again', async () => {
  const page = await host.visit('/events/999999');
  await sees(page, 'No stored event');
  await page.route('**/api/streams*', (route) => route.abort(), { times: 1 });
  await link(page, 'Streams').click();
  await sees(page, 'The server cannot be reached');
  await press(page, 'Try again');
  await hasRows(page, 3);
});

itInBrowser('leads to the sign-in, with the way back, once the session has ended', async () => {
  const page = await host.visit('/streams');
  await hasRows(page, 3);
  await page.context().clearCookies();
  await link(page, 'Commands').click();
  await page.waitForURL('**/sign-in?*');
  expect(param(page, 'next')).toBe('/back/office/annals/commands');
});

import { beforeAll, expect } from '@jest/globals';
import { EventLog, withMetadata } from '../../../src/event-sourcing/index.js';
import { DepositMoney, OpenAccount } from '../../support/bank.js';
import { itInBrowser } from '../../support/browser.js';
import { eventually } from '../../support/eventually.js';
import { Noted, PREFIX, useConsole } from './host.js';
import { filter, hasFocus, hasRows, link, param, press, rows, sees } from './steps.js';

const host = useConsole();
const note = (id: string, count: number) =>
  host
    .get(EventLog)
    .append({ type: 'club.Board', id }, ...Array.from({ length: count }, (_, n) => new Noted(n)));

beforeAll(async () => {
  for (const day of [1, 10, 20])
    await host.store(
      `old-${day}`,
      'club.Noted',
      { text: `day ${day}` },
      { at: new Date(Date.UTC(2020, 0, day, 12)) },
    );
  await host.send(OpenAccount.of({ accountId: 'a', name: 'Savings' }), 'clerk');
  await withMetadata({ correlationId: 'batch-1' }, () =>
    host.send(DepositMoney.of({ accountId: 'a', amount: 70 })),
  );
  await note('board', 60);
});

itInBrowser('opens on the newest events, pages on, and turns the order', async () => {
  const page = await host.visit('');
  await hasRows(page, 50);
  expect(new URL(page.url()).pathname).toBe(`${PREFIX}/events`);

  await press(page, 'Show more');
  await hasRows(page, 65);
  await press(page, 'Oldest');
  await sees(rows(page).first(), 'day 1');
});

itInBrowser('keeps each filter in the URL, over a reload and on the way back', async () => {
  const page = await host.visit('/events');
  for (const [label, name, value, shown] of [
    ['Type', 'type', 'bank.AccountOpened', 'Savings'],
    ['Stream', 'streamId', 'old-10', 'day 10'],
    ['User', 'userId', 'clerk', 'Savings'],
    ['Correlation', 'correlationId', 'batch-1', 'MoneyDeposited'],
    ['Payload', 'payload', 'amount=70', 'MoneyDeposited'],
  ]) {
    await filter(page, label, value);
    await hasRows(page, 1);
    await sees(rows(page), shown);
    expect(param(page, name)).toBe(value);
    await page.goBack();
    await hasRows(page, 50);
    expect(await page.getByLabel(label, { exact: true }).inputValue()).toBe('');
  }

  await filter(page, 'Stream type', 'bank.Account');
  await page.reload();
  await hasRows(page, 2);
  await filter(page, 'User', 'nobody');
  await press(page, 'Clear the filters');
  await hasRows(page, 50);
});

itInBrowser('takes times in the local zone, and says what is wrong with one', async () => {
  const page = await host.visit('/events', { timezoneId: 'Asia/Tokyo' });
  await filter(page, 'From', '2020-01-10');
  await filter(page, 'To', '2020-01-10 21:01');
  await hasRows(page, 1);
  await sees(rows(page), '21:00:00');
  expect([param(page, 'from'), param(page, 'to')]).toEqual([
    '2020-01-09T15:00:00.000Z',
    '2020-01-10T12:01:00.000Z',
  ]);

  await filter(page, 'From', 'soon');
  await sees(page.getByRole('alert'), /from/);
});

itInBrowser('chooses a range by dragging over the chart, and with the keys', async () => {
  const page = await host.visit('/events?from=2020-01-01T00:00:00.000Z&to=2020-01-21T00:00:00.000Z');
  const chart = page.getByRole('slider', { name: 'Events over time' });
  const { x, y, width } = (await chart.boundingBox())!;
  await page.mouse.move(x + width * 0.7, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.3, y + 20, { steps: 3 });
  await page.mouse.up();
  await hasRows(page, 1);
  await sees(rows(page), 'day 10');

  await page.goBack();
  await hasRows(page, 3);
  await page.locator('.chart-frame[aria-busy=false]').waitFor();
  await chart.press('Home');
  for (let bar = 0; bar < 9; bar++) await chart.press('Shift+ArrowRight');
  expect(await chart.getAttribute('aria-valuetext')).toMatch(/^1 event from 2020-01-01/);
  await chart.press('Enter');
  await hasRows(page, 1);
  await sees(rows(page), '"day 1"');
});

itInBrowser('says that a search ran out of time, and goes on from there', async () => {
  const page = await host.visit('/streams');
  // When time runs out depends on the machine, so a real first page is made to say so.
  await page.route(
    (url) => url.pathname.endsWith('/api/events') && !url.searchParams.has('cursor'),
    async (route) =>
      route.fulfill({
        json: { ...(await (await route.fetch()).json()), items: [], timedOut: true, searched: 0.4 },
      }),
  );
  await link(page, 'Events').click();
  await sees(page, 'stopped at its time limit after about 40%');
  await press(page, 'Keep searching');
  await hasRows(page, 15);
  expect(await page.getByRole('alert').count()).toBe(0);
});

itInBrowser('is worked with the keys alone', async () => {
  const page = await host.visit('/events?streamType=bank.Account');
  await hasRows(page, 2);
  for (const key of 'jjk') await page.keyboard.press(key);
  await hasFocus(link(page, 'bank.MoneyDeposited'));
  await page.keyboard.press('x');
  await sees(page.getByRole('group', { name: 'the data' }), 'accountId');
  await page.keyboard.press('Enter');
  await sees(page, 'Causes and effects');
  await page.keyboard.press('[');
  await sees(page.getByRole('heading', { level: 1 }), 'bank.AccountOpened');

  await page.keyboard.type('gs');
  await sees(page.getByRole('heading', { level: 1 }), 'Streams');
  await page.keyboard.press('/');
  await hasFocus(page.getByRole('combobox', { name: 'Id, position' }));
  await page.keyboard.type('2\n');
  await sees(page, 'day 10');
});

itInBrowser('tails what matches, once each, and catches up after a pause and a flood', async () => {
  const page = await host.visit('/events?streamId=live&live=1');
  await sees(page, 'No events match');
  await note('other', 1);
  await note('live', 2);
  await hasRows(page, 2);

  await press(page, 'Live tail');
  await note('live', 3);
  expect(param(page, 'live')).toBeNull();
  await press(page, 'Live tail');
  await hasRows(page, 5);

  await note('live', 900);
  await sees(rows(page).first(), 'v905');
  await eventually(async () => expect(await rows(page).count()).toBe(50));
  await note('live', 1);
  await hasRows(page, 51);
});

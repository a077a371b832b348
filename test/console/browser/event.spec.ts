import { beforeAll, expect } from '@jest/globals';
import { PersonalData, Subscriptions } from '../../../src/event-sourcing/index.js';
import { OpenAccount } from '../../support/bank.js';
import { itInBrowser } from '../../support/browser.js';
import { Join, useConsole } from './host.js';
import { button, hasRows, link, param, press, region, rows, sees } from './steps.js';

const host = useConsole();
const PIN = 'pin-58203941';

beforeAll(async () => {
  await host.send(OpenAccount.of({ accountId: 'a', name: 'Savings' }));
  for (const memberId of ['kept', 'gone'])
    await host.send(
      Join.of({ memberId, accountId: 'a', email: `${memberId}@example.com`, pin: PIN }),
      'porter',
    );
  await host.get(Subscriptions).waitFor('club.bonus', undefined, { timeoutMs: 30_000 });
  await host.get(PersonalData).erase('gone');
});

async function firstOf(streamId: string) {
  const page = await host.visit(`/stream?id=${streamId}`);
  await link(page, 'club.Joined').click();
  await region(page, 'Data').waitFor();
  return page;
}

itInBrowser(
  'shows an event with its command, and draws its effects across streams and subscribers',
  async () => {
    const page = await firstOf('kept');
    await sees(region(page, 'Data'), 'kept@example.com');
    await sees(region(page, 'Metadata'), 'porter');
    await sees(region(page, 'Command'), 'memberId');

    const tree = region(page, 'Causes and effects');
    await sees(tree.locator('[aria-current]'), 'Joined');
    await sees(link(tree, 'club.bonus'), 'handled');
    const lefts: number[] = [];
    for (const name of [/^Join command/, 'club.Joined', /^DepositMoney/, 'bank.MoneyDeposited'])
      lefts.push((await link(tree, name).boundingBox())!.x);
    expect(lefts).toEqual([...new Set(lefts)].sort((a, b) => a - b));
    await link(tree, 'bank.MoneyDeposited').click();
    await sees(region(page, 'Data'), 'amount');
  },
);

itInBrowser('shows no secret, in the event, its command or the state', async () => {
  const page = await firstOf('kept');
  await sees(region(page, 'Data'), /^filtered$/);
  expect(await page.content()).not.toContain(PIN);
  await press(page, 'As stored');
  await sees(region(page, 'Data'), /^encrypted$/);
  await link(page, 'State after this').click();
  await sees(region(page, 'State at version 1'), 'kept@example.com');
  expect(await page.content()).not.toContain(PIN);
});

itInBrowser('shows erased data as erased', async () => {
  const page = await firstOf('gone');
  await sees(region(page, 'Data'), /^erased$/);
  await sees(region(page, 'Command'), /^erased$/);
  await link(page, 'State after this').click();
  await sees(region(page, 'State at version 1'), /^erased$/);
  expect(await page.content()).not.toContain('gone@example.com');
});

itInBrowser('shows data as upcast and as stored, folds it and copies it', async () => {
  const position = await host.store('old', 'club.Noted', { text: { city: 'Turin' } });
  const page = await host.visit(`/events/${position}`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const data = region(page, 'Data');
  const copied = () => page.evaluate<string>('navigator.clipboard.readText()');

  await press(data, 'Copy the data');
  await sees(page, 'Copied the data');
  expect(JSON.parse(await copied())).toEqual({ note: { city: 'Turin' } });
  await press(data, 'Copy note.city');
  await sees(page, 'Copied note.city');
  expect(await copied()).toBe('Turin');
  await data.getByRole('button', { expanded: true }).click();
  await data.getByText('Turin').waitFor({ state: 'detached' });

  await press(page, 'As stored');
  await button(data, 'Copy text.city').waitFor();
  expect(param(page, 'as')).toBe('stored');
  await link(data, 'Find events with this text.city').click();
  await hasRows(page, 1);
});

itInBrowser('shows an undecodable event raw, among the others', async () => {
  await host.store('future', 'club.Noted', { shape: 'unheard of' }, { schemaVersion: 9 });
  const page = await host.visit('/events');
  await sees(rows(page).first(), 'undecodable');
  await sees(rows(page).last(), 'Savings');

  await link(page, 'club.Noted').click();
  await sees(region(page, 'Data'), 'cannot be decoded');
  await sees(region(page, 'Data'), 'unheard of');
});

itInBrowser('shows markup as text, and finds a stream whose id is full of it', async () => {
  const markup = '<img src=x id=made>/../?a#%';
  await host.store(markup, 'club.Noted', { text: { [markup]: markup } });
  const page = await host.visit('/streams?q=img');
  await link(page, markup).click();
  await sees(page.getByRole('heading', { level: 1 }), markup);
  await link(page, 'club.Noted').click();
  await sees(region(page, 'Data'), `"${markup}"`);
  expect(await page.locator('#made').count()).toBe(0);
});

itInBrowser('renders only a part of a huge or deep payload, and more on request', async () => {
  const text = { long: 'x'.repeat(300_000), wide: Array.from({ length: 50_000 }, (_, n) => n) };
  await host.store('huge', 'club.Noted', { text });
  const deep = await host.store('deep', 'club.Unknown', `${'{"a":'.repeat(1000)}1${'}'.repeat(1000)}`);
  const page = await host.visit('/stream?id=huge');
  await sees(page, 'too large for a list');
  await link(page, 'club.Noted').click();
  await press(page, '299,600 more characters');
  await press(page, '49,900 more');
  await button(page, '49,400 more').waitFor();
  expect(await region(page, 'Data').getByRole('listitem').count()).toBeLessThan(700);

  await page.goto(page.url().replace(/\d+$/, String(deep)));
  await press(region(page, 'Data'), 'Unfold');
  await region(page, 'Data').getByRole('button', { expanded: false }).click();
  expect(await region(page, 'Data').getByRole('listitem').count()).toBeLessThan(40);
});

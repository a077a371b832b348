import { expect } from '@jest/globals';
import { itInBrowser } from '../support/browser.js';
import { hasFocus, press, sees, useCrm } from './steps.js';

const crm = useCrm();

itInBrowser('says on each screen that there is nothing yet', async () => {
  const page = await crm.visit('/');
  await sees(page, 'Welcome to Annals');
  const empty = {
    Customers: 'No customers yet',
    Deals: 'No pipeline yet',
    Contacts: 'No contacts yet',
    Reports: 'No pipeline yet',
    'Follow-ups': 'Nothing is overdue',
    Activity: 'Nothing has happened yet',
  };

  for (const [name, text] of Object.entries(empty)) {
    await page.getByRole('navigation').getByRole('link', { name }).click();
    await sees(page.getByRole('heading', { level: 1 }), name);
    await sees(page, text);
    await hasFocus(page.getByRole('main'));
    expect(await page.title()).toBe(`${name} · Annals CRM`);
  }
});

itInBrowser('offers no sign-up where it is closed', async () => {
  const page = await crm.visit('/sign-up', crm.app.anonymous);

  await sees(page, 'ask your admin');
  expect(await page.getByRole('heading').textContent()).toBe('Sign in to Annals');
});

itInBrowser('shows that it is loading, says why that failed, and tries again', async () => {
  const page = await crm.visit('/profile');
  let answer = () => {};
  const asked = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/api/accounts*', (route) =>
    asked.then(() => route.fulfill({ status: 502, body: 'Bad gateway' })),
  );

  await page.getByRole('link', { name: 'Accounts' }).click();
  await sees(page, 'Who may sign in');
  await page.getByRole('status', { name: 'Loading' }).waitFor();
  answer();
  await sees(page.getByRole('alert'), 'error 502');
  await page.unroute('**/api/accounts*');
  await press(page, 'Try again');
  await sees(page.getByRole('table'), 'You');
});

itInBrowser('fits every screen on a phone, even with long words, and labels every control', async () => {
  const long = 'W'.repeat(60);
  const { id: customerId } = await crm.post('customers', { name: long, email: `${long}@example.com` });
  const { id: pipelineId } = await crm.post('pipelines', { name: long, stages: [long, 'Offer'] });
  const { id: dealId } = await crm.post('deals', {
    customerId,
    pipelineId,
    title: long,
    value: 999_999_999_999_999,
    currency: 'EUR',
  });
  await crm.post('contacts', { customerId, name: long, email: `${long}@example.com` });
  await crm.post('notes', { customerId, text: long });
  await crm.post('follow-ups', { dealId, text: long, dueAt: '2099-01-01T00:00:00Z' });
  const page = await crm.visit('/', undefined, { viewport: { width: 360, height: 740 } });
  await press(page, 'Menu');
  await page.getByRole('link', { name: 'Contacts' }).click();
  await page.getByRole('navigation').waitFor({ state: 'hidden' });

  const faults = [];
  for (const path of [
    '',
    'customers',
    `customers/${customerId}`,
    'customers/import',
    'contacts',
    'deals',
    'deals?view=list',
    `deals/${dealId}`,
    'follow-ups',
    'reports',
    'activity',
    'pipelines',
    'accounts',
    'profile',
  ]) {
    await page.goto(`/${path}`);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await page.waitForFunction(() => !document.querySelector('[aria-label=Loading], [role=alert]'));
    if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
      faults.push(`/${path} is too wide`);
    const unnamed = (await page.locator('body').ariaSnapshot()).match(
      /- (button|link|textbox|combobox|searchbox|checkbox)\b(?! ").*/g,
    );
    faults.push(...(unnamed ?? []).map((control) => `/${path} has no name for ${control}`));
  }
  expect(faults).toEqual([]);
});

itInBrowser('follows the system’s theme until another is chosen', async () => {
  const page = await crm.visit('/profile', undefined, { colorScheme: 'dark' });
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  await sees(page, 'Sign-ins');
  const dark = await background();

  await press(page, 'Theme: system');
  const light = await background();
  await page.reload();
  await sees(page, 'Sign-ins');

  expect(light).not.toBe(dark);
  expect(await background()).toBe(light);
});

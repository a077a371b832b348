import { readFile } from 'node:fs/promises';
import { expect } from '@jest/globals';
import { itInBrowser } from '../support/browser.js';
import { button, choose, errorOf, field, hasFocus, press, region, sees, submit, useCrm } from './steps.js';

const crm = useCrm();

itInBrowser('adds a customer, with errors beside the fields and a confirmation', async () => {
  await crm.post('customers', { name: 'First', email: 'taken@example.com' });
  const page = await crm.visit('/customers');
  await press(page, 'New customer');

  await submit(page, {}, 'Add customer');
  expect(await errorOf(page, 'Name')).toBe('Name is required.');
  await submit(page, { Name: '<img src=x> & Sons', Email: 'nonsense' }, 'Add customer');
  expect(await errorOf(page, 'Email')).toMatch(/^Email must/);
  await hasFocus(field(page, 'Email'));
  await submit(page, { Email: 'taken@example.com' }, 'Add customer');
  await sees(page, 'Another customer has this email address.');
  await submit(page, { Email: 'sons@example.com' }, 'Add customer');

  await sees(page, 'Customer added');
  await sees(page.getByRole('heading', { level: 1 }), '<img src=x> & Sons');
  await sees(region(page, 'Timeline'), 'admin');
  await page.getByRole('link', { name: 'Activity' }).click();
  await sees(page, 'Customer registered: <img src=x> & Sons');
});

itInBrowser('searches, sorts and pages, and keeps the view in the address', async () => {
  for (let n = 10; n < 62; n++) await crm.post('customers', { name: `Paged ${n}` });
  const page = await crm.visit('/customers');
  const names = page.getByRole('table').getByRole('link');

  await page.getByRole('searchbox').pressSequentially('paged');
  await page.waitForURL(/q=paged/);
  await press(page, 'Name');
  await sees(names.first(), 'Paged 61');
  await page.reload();
  await press(page, 'Show more');
  await sees(names.last(), 'Paged 10');
  expect(await names.count()).toBe(52);

  await page.getByRole('searchbox').fill('nobody');
  await sees(page, 'Nothing matches “nobody”');
});

itInBrowser('shows what someone else changed first, and loses neither change', async () => {
  const { id } = await crm.post('customers', { name: 'Contested' });
  const page = await crm.visit(`/customers/${id}`);
  await press(page, 'Edit');
  await crm.patch(`customers/${id}`, { email: 'theirs@example.com' });

  await submit(page, { Name: 'Mine' }, 'Save');
  await sees(page.getByRole('alert'), 'Someone else changed this customer first.');
  await sees(page.getByRole('alert'), 'theirs@example.com');
  expect((await crm.get(`customers/${id}`)).name).toBe('Contested');
  await submit(page, {}, 'Save mine anyway');
  await sees(page, 'Customer saved');
  expect(await crm.get(`customers/${id}`)).toMatchObject({ name: 'Mine', email: 'theirs@example.com' });
  await hasFocus(button(page, 'Edit'));

  await press(page, 'Edit');
  await crm.patch(`customers/${id}`, { name: 'Theirs' });
  await submit(page, { Name: 'Mine again' }, 'Save');
  await press(page, 'Use their version');
  expect(await field(page, 'Name').inputValue()).toBe('Theirs');
});

itInBrowser('adds a customer once when the answer is lost and the form is sent again', async () => {
  const page = await crm.visit('/customers');
  await press(page, 'New customer');
  await page.route('**/api/customers', (route) => route.fetch().then(() => route.abort()), { times: 1 });

  await submit(page, { Name: 'Only Once' }, 'Add customer');
  await sees(page.getByRole('alert'), 'The server cannot be reached.');
  expect((await crm.get('customers?q=only once')).items).toHaveLength(1);
  await submit(page, {}, 'Add customer');
  await sees(page, 'Customer added');
  expect((await crm.get('customers?q=only once')).items).toHaveLength(1);
});

itInBrowser('shows a customer as it was on a day', async () => {
  const { id } = await crm.post('customers', { name: 'Old Name' });
  await crm.patch(`customers/${id}`, { name: 'New Name' });
  const [registered] = await crm.app.admin.all(`/api/customers/${id}/events`);
  const page = await crm.visit(`/customers/${id}`, undefined, { timezoneId: 'Asia/Tokyo' });

  await page.getByLabel('As it was on').pressSequentially('03042021');
  await sees(page, 'This customer had not been registered by Mar 4, 2021.');
  await sees(region(page, 'Timeline'), 'after the chosen day');

  // No day ends between the two events, so the end of the chosen one stands in for that moment.
  const endOfDay = `asOf=${encodeURIComponent('2021-03-05T14:59:59.999Z')}`;
  await page.route(`**/*?${endOfDay}`, (route) =>
    route.continue({ url: route.request().url().replace(endOfDay, `asOf=${registered.recordedAt}`) }),
  );
  await page.getByLabel('As it was on').fill('2021-03-05');
  await sees(region(page, 'Details'), 'Old Name');
  expect(await button(page, 'Edit').count()).toBe(0);

  await press(page, 'Back to now');
  await sees(region(page, 'Details'), 'New Name');
});

itInBrowser('keeps contacts and notes', async () => {
  const { id } = await crm.post('customers', { name: 'Well Known' });
  const page = await crm.visit(`/customers/${id}`);

  await press(page, 'New contact');
  await submit(page, { Name: 'Front Desk', Phone: '+44 20 7946 0000' }, 'Add contact');
  await choose(page, 'Actions for Front Desk', 'Edit');
  await submit(page, { Email: 'desk@example.com', Phone: '' }, 'Save');
  await sees(page, 'Contact saved');
  expect((await crm.get(`contacts?customerId=${id}`)).items).toMatchObject([
    { email: 'desk@example.com', phone: null },
  ]);

  await submit(page, { 'New note': 'Prefers mornings' }, 'Add note');
  await choose(page, 'Actions for this note', 'Edit');
  await submit(page, { Note: 'Prefers evenings' }, 'Save');
  await sees(page, 'Note saved');
  await sees(region(page, 'Notes'), 'Prefers evenings');
  await choose(page, 'Actions for this note', 'Remove');
  await submit(page, {}, 'Remove');
  await sees(page, 'No notes yet.');

  await page.goto('/contacts?q=front');
  await sees(page.getByRole('table'), 'Well Known');
  await choose(page, 'Actions for Front Desk', 'Remove');
  await submit(page, {}, 'Remove');
  await sees(page, 'Nothing matches');
});

itInBrowser('promotes, archives, restores, and erases only once the name is typed', async () => {
  const { id } = await crm.post('customers', { name: 'Forget Me', email: 'forget@example.com' });
  await crm.post('notes', { customerId: id, text: 'A private remark' });
  const page = await crm.visit(`/customers/${id}`);

  await choose(page, 'More actions', 'Make VIP');
  await sees(page, 'Active, VIP');
  await choose(page, 'More actions', 'Archive');
  await submit(page, {}, 'Archive');
  await press(page, 'Restore');
  await sees(page, 'Customer restored');

  await choose(page, 'More actions', 'Erase personal data');
  await submit(page, {}, 'Erase for good');
  await sees(page, 'This is not the customer’s name.');
  expect((await crm.get(`customers/${id}`)).name).toBe('Forget Me');
  await submit(page, { 'Type the customer’s name to confirm': 'Forget Me' }, 'Erase for good');
  await sees(page, 'Personal data erased');
  expect(await page.content()).not.toMatch(/Forget Me|forget@|private remark/);
});

itInBrowser('imports a file with a report, and exports the list', async () => {
  const page = await crm.visit('/customers/import');
  const upload = async (text: string) => {
    await page
      .getByLabel('CSV file', { exact: true })
      .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(text, 'latin1') });
    await press(page, 'Import');
  };

  await upload('just;some\nwords;here\n');
  await sees(page.getByRole('alert'), /header/);
  await upload('Name;E-mail;Size\nImported Café;cafe@example.com;3\nImported Badly;nonsense;4\n');
  await sees(region(page, 'Report'), '1 customer');
  await sees(region(page, 'Report'), 'Size');
  expect(await page.getByRole('cell').allTextContents()).toEqual(['3', expect.stringMatching(/mail/i)]);

  await page.goto('/customers?q=imported');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Export' }).click(),
  ]);
  const lines = (await readFile(await download.path(), 'utf8')).trim().split('\n');
  expect(lines.slice(1)).toEqual([expect.stringContaining('Imported Café')]);
});

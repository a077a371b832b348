import { expect } from '@jest/globals';
import { ADMIN } from '../support/app.js';
import { itInBrowser } from '../support/browser.js';
import { button, choose, errorOf, field, press, region, sees, submit, useCrm } from './steps.js';

const crm = useCrm({ ALLOW_SIGN_UP: 'true' });
const password = 'a long enough password';

itInBrowser('signs in, goes on to the address that was asked for, and signs out', async () => {
  const { id } = await crm.post('customers', { name: 'Deep Link Ltd' });
  const page = await crm.visit(`/customers/${id}`, crm.app.anonymous);

  await submit(page, { Login: ADMIN.login, Password: 'not the password' }, 'Sign in');
  await sees(page.getByRole('alert'), 'The login or the password is wrong.');
  await submit(page, { Password: ADMIN.password }, 'Sign in');
  await sees(page.getByRole('heading'), 'Deep Link Ltd');
  expect(await page.evaluate('document.cookie')).toBe('');

  await press(page, 'Sign out');
  await sees(page, 'Sign in to Annals');
  await page.reload();
  await sees(page, 'Sign in to Annals');
});

itInBrowser('returns to the console after signing in, and to nowhere else', async () => {
  const page = await crm.visit('/console/streams', crm.app.anonymous);
  await submit(page, { Login: ADMIN.login, Password: ADMIN.password }, 'Sign in');
  await page.waitForURL('/console/streams', { waitUntil: 'commit' });

  await page.goto('/?next=/health');
  await sees(page.getByRole('heading'), 'Overview');
  expect(await page.getByRole('link', { name: 'Event console' }).getAttribute('href')).toBe('/console/');
});

itInBrowser('signs up a client, who sees its own customer and nothing else', async () => {
  const other = await crm.post('customers', { name: 'Somebody Else' });
  const page = await crm.visit('/', crm.app.anonymous);
  await page.getByRole('link', { name: 'Create an account' }).click();

  await submit(
    page,
    { Name: 'Newcomer', Email: 'new@example.com', Login: ADMIN.login, Password: password },
    'Create account',
  );
  expect(await errorOf(page, 'Login')).toBe('Another account has this login.');
  await submit(page, { Login: 'newcomer' }, 'Create account');

  await sees(region(page, 'Details'), 'new@example.com');
  await region(page, 'Timeline').getByRole('listitem').first().waitFor();
  await sees(page, 'No contacts yet.');
  expect(await page.getByRole('navigation').getByRole('link').allTextContents()).toEqual([
    'Your details',
    'Your account',
  ]);
  expect(await page.getByRole('main').getByRole('button').count()).toBe(0);
  for (const path of [`/customers/${other.id}`, '/deals', '/accounts']) {
    await page.goto(path);
    await sees(page, 'There is nothing at this address');
  }
});

itInBrowser('changes one’s own password and ends another sign-in', async () => {
  const login = 'careful';
  await crm.post('accounts', { login, password, role: 'staff' });
  const elsewhere = await crm.app.anonymous.signIn({ login, password });
  const page = await crm.visit('/profile', await crm.app.anonymous.signIn({ login, password }));

  await press(page, 'End sign-in');
  await sees(page, 'Sign-in ended');
  expect((await elsewhere.get('/api/me')).status).toBe(401);

  await submit(
    page,
    { 'Current password': 'not the password', 'New password': 'another password' },
    'Change password',
  );
  expect(await errorOf(page, 'Current password')).toMatch(/wrong/);
  await submit(page, { 'Current password': password }, 'Change password');
  await sees(page, 'Password changed');
  expect((await crm.app.anonymous.signIn({ login, password: 'another password' })).token).toBeDefined();
});

itInBrowser('lets an admin add, reset, disable, enable and close an account', async () => {
  const { id: customerId } = await crm.post('customers', { name: 'Portal Users Inc' });
  const page = await crm.visit('/accounts');
  await press(page, 'New account');
  await field(page, 'Role').selectOption('client');
  await field(page, 'Customer').fill('portal');
  await page.getByRole('option', { name: 'Portal Users Inc' }).click();
  await submit(page, { Login: 'portal', Password: password }, 'Add account');
  await sees(page.getByRole('row', { name: 'portal' }), 'Portal Users Inc');

  await choose(page, 'Actions for portal', 'Reset password');
  await submit(page, { 'New password': 'from the admin' }, 'Reset password');
  await sees(page, 'Password reset');
  const theirs = await crm.visit(
    '/profile',
    await crm.app.anonymous.signIn({ login: 'portal', password: 'from the admin' }),
  );
  await sees(theirs, 'This browser');

  await choose(page, 'Actions for portal', 'Disable');
  await submit(page, {}, 'Disable');
  await sees(page.getByRole('table'), 'Disabled');
  await theirs.getByRole('link', { name: 'Your details' }).click();
  await sees(theirs, 'Sign in to Annals');

  await choose(page, 'Actions for portal', 'Enable');
  await sees(page, 'Account enabled');
  await choose(page, 'Actions for portal', 'Close account');
  await submit(page, {}, 'Close for good');
  await button(page, 'Actions for portal').waitFor({ state: 'detached' });
  expect((await crm.get(`accounts?customerId=${customerId}`)).items).toEqual([]);
});

itInBrowser('says why the last admin keeps the role', async () => {
  const page = await crm.visit('/accounts?role=admin');
  await choose(page, 'Actions for admin', 'Edit');
  await field(page, 'Role').selectOption('staff');
  await submit(page, {}, 'Save');

  await sees(page.getByRole('alert'), /last/);
  expect((await crm.get('me')).role).toBe('admin');
});

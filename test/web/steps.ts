import { afterAll, beforeAll } from '@jest/globals';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { openApp, type App, type Client } from '../support/app.js';
import { useBrowser } from '../support/browser.js';

/** One app and one browser for a spec file. */
export function useCrm(env: Record<string, string> = {}) {
  const openPage = useBrowser();
  const crm = {
    app: undefined as unknown as App,
    /** Opens a page, as the admin unless told otherwise. */
    visit: (path: string, as: Client = crm.app.admin, options?: BrowserContextOptions) =>
      openPage(crm.app.url + path, { token: as.token, ...options }),
    get: (path: string) => crm.app.admin.ok('GET', `/api/${path}`),
    post: (path: string, body?: object) => crm.app.admin.ok('POST', `/api/${path}`, body),
    patch: (path: string, body: object) => crm.app.admin.ok('PATCH', `/api/${path}`, body),
  };
  beforeAll(async () => void (crm.app = await openApp(env)));
  afterAll(() => crm.app.close());
  return crm;
}

type Place = Page | Locator;

export const button = (place: Place, name: string) => place.getByRole('button', { name, exact: true });
export const region = (place: Place, name: string) => place.getByRole('region', { name, exact: true });
export const field = (place: Place, label: string) =>
  place.getByLabel(new RegExp(`^${label}( \\(optional\\))?$`));
export const press = (place: Place, name: string) => button(place, name).click();

/** Waits until the text is on show, and fails if it never is. */
export const sees = (place: Place, text: string | RegExp) =>
  place.getByText(text).filter({ visible: true }).first().waitFor();

/** Fills in the open dialog, or else the page, and presses a button. */
export async function submit(page: Page, values: Record<string, string>, action: string) {
  const place = (await page.getByRole('dialog').count()) > 0 ? page.getByRole('dialog') : page;
  for (const [label, value] of Object.entries(values)) await field(place, label).fill(value);
  await press(place, action);
}

/** Opens a menu and takes one of its actions. */
export async function choose(place: Place, menu: string, action: string) {
  await press(place, menu);
  await press(place.locator(':popover-open'), action);
}

/** What a screen reader is told about a field, once it is marked as wrong. */
export async function errorOf(page: Page, label: string) {
  const id = await field(page, label)
    .and(page.locator('[aria-invalid=true]'))
    .getAttribute('aria-describedby');
  return page.locator(`[id="${id}"]`).textContent();
}

export const hasFocus = (locator: Locator) => locator.and(locator.page().locator(':focus')).waitFor();

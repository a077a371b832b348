import { expect } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { eventually } from '../../support/eventually.js';

// The web app's own steps would load its events, whose personal fields no search may then name.
type Place = Page | Locator;

const named = (role: 'button' | 'region') => (place: Place, name: string) =>
  place.getByRole(role, { name, exact: true });
export const button = named('button');
export const region = named('region');
export const press = (place: Place, name: string) => button(place, name).click();
export const hasFocus = (locator: Locator) => locator.and(locator.page().locator(':focus')).waitFor();
export const sees = (place: Place, text: string | RegExp) =>
  place.getByText(text).filter({ visible: true }).first().waitFor();

export const rows = (place: Place) => place.locator('tbody tr');
export const hasRows = (place: Place, count: number) =>
  eventually(async () => expect(await rows(place).count()).toBe(count));
export const link = (place: Place, name: string | RegExp) => place.getByRole('link', { name }).first();
export const param = (page: Page, name: string) => new URL(page.url()).searchParams.get(name);

export async function filter(page: Page, label: string, value: string) {
  await page.getByLabel(label, { exact: true }).fill(value);
  await page.keyboard.press('Enter');
}

/** Presses an action's button, and then the one that confirms it. */
export async function confirm(place: Locator, verb: string) {
  await press(place, verb);
  await press(place.page().getByRole('dialog'), verb);
  await place.page().getByRole('dialog').waitFor({ state: 'detached' });
}

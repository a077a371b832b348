import { expect } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { eventually } from '../../support/eventually.js';
import { press } from '../../web/steps.js';

export { button, hasFocus, press, region, sees } from '../../web/steps.js';

export const rows = (place: Page | Locator) => place.locator('tbody tr');
export const hasRows = (place: Page | Locator, count: number) =>
  eventually(async () => expect(await rows(place).count()).toBe(count));
export const link = (place: Page | Locator, name: string | RegExp) => place.getByRole('link', { name }).first();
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

import { afterAll, afterEach, expect } from '@jest/globals';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { findProgram, itWith } from './installed.js';

const program = process.env.CHROMIUM_PATH || ['chromium', 'chromium-browser'].find(findProgram) || 'chromium';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** `it`, for a test that needs Chromium: the one on the PATH, or at CHROMIUM_PATH. */
export const itInBrowser = itWith(program);

/**
 * Shares one Chromium among a spec file's tests, and returns the way to open a page with cookies of its own.
 * A test fails if a page throws, breaks the content security policy or asks another origin for anything.
 * The pages come from dist/web, which `npm test` and `node scripts/build-web.js` fill.
 */
export function useBrowser() {
  let browser: Promise<Browser> | undefined;
  const faults: string[] = [];

  afterEach(async () => {
    for (const context of (await browser)?.contexts() ?? []) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => (await browser)?.close());

  /** `token` signs the page in, as the cookie of a sign-in would. */
  return async function openPage(
    url: string,
    { token, ...options }: BrowserContextOptions & { token?: string } = {},
  ): Promise<Page> {
    const { origin } = new URL(url);
    browser ??= chromium.launch({ executablePath: findProgram(program), args: QUIET });
    const context = await (
      await browser
    ).newContext({
      baseURL: origin,
      locale: 'en-US',
      timezoneId: 'UTC',
      viewport: { width: 1360, height: 860 },
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(30_000);
    if (token) await context.addCookies([{ name: 'annals_session', value: token, url: origin }]);

    context.on('weberror', (error) => faults.push(`The page threw: ${error.error().stack}`));
    await context.exposeFunction('reportViolation', (what: string) =>
      faults.push(`Against the policy: ${what}`),
    );
    await context.addInitScript(
      `addEventListener('securitypolicyviolation', (e) => reportViolation(e.violatedDirective + ' ' + e.blockedURI))`,
    );
    await context.route(
      (target) => target.origin !== origin,
      (route) => {
        faults.push(`A request to another origin: ${route.request().url()}`);
        return route.abort();
      },
    );

    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

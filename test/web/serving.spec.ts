import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { Client, openApp, type App } from '../support/app.js';
import { itInBrowser, useBrowser } from '../support/browser.js';
import { startApp, stopPrograms } from '../support/process.js';

const AS_BROWSER = { accept: 'text/html,*/*;q=0.8' };
const openPage = useBrowser();
let app: App;
beforeAll(async () => void (app = await openApp()));
afterAll(async () => {
  await stopPrograms();
  await app.close();
});

it.each(['/', '/customers/1?asOf=2020-01-01'])(
  'serves the page at %s, to be checked on each visit',
  async (path) => {
    const { status, headers, body } = await app.anonymous.get(path, AS_BROWSER);

    expect(status).toBe(200);
    expect(headers.get('cache-control')).toBe('no-cache');
    expect(headers.get('content-security-policy')).toContain("script-src 'self'");
    expect(body).toContain('<div id="app">');
  },
);

it('lets browsers keep the assets for good', async () => {
  const [script] = (await app.anonymous.get('/')).body.match(/\/assets\/[^"]+\.js/);
  const { status, headers } = await app.anonymous.get(script);

  expect(status).toBe(200);
  expect(headers.get('cache-control')).toContain('immutable');
});

it.each([
  ['GET', '/api', AS_BROWSER],
  ['GET', '/api/nothing', AS_BROWSER],
  ['GET', '/assets/gone.js', AS_BROWSER],
  ['POST', '/customers', AS_BROWSER],
  ['GET', '/nothing', {}],
])('answers %s %s with a problem, not with the page', async (method, path, headers) => {
  const answer = await app.admin.send(method, path, undefined, headers);

  expect(answer.headers.get('content-type')).toContain('application/problem+json');
  expect(answer.body).toMatchObject({ status: 404, code: 'not-found' });
});

it('hides no route', async () => {
  expect((await app.anonymous.get('/health', AS_BROWSER)).body).toMatchObject({ status: 'ok' });
});

it('serves no page from a worker', async () => {
  const worker = new Client((await startApp({ DATABASE_URL: app.databaseUrl, NODE_ROLE: 'worker' })).url);

  for (const path of ['/', '/customers', '/console/', '/api/docs']) {
    expect(await worker.get(path, AS_BROWSER)).toMatchObject({ status: 404, body: { code: 'worker-only' } });
  }
}, 60_000);

itInBrowser('starts from a deep link', async () => {
  const page = await openPage(`${app.url}/customers/1`);

  expect(await page.getByRole('heading').first().textContent()).toContain('Annals');
});

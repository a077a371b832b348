import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Test } from '@nestjs/testing';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ConsoleModule } from '../../../src/console/index.js';
import { Client } from '../../support/client.js';
import { createDatabase } from '../../support/database.js';
import { startApp, stopPrograms } from '../../support/process.js';

const OLGA = { cookie: 'user=olga' };
const ACTING = { ...OLGA, 'annals-console': '1' };
const ROOT = '/v1/ops/log';

it.each([undefined, {}, { guard: [] }, { guard: {} }, { guard: [undefined] }])(
  'does not start with %j',
  (options: any) => {
    expect(() => ConsoleModule.register(options)).toThrow(/without a guard/);
  },
);

it('does not start when it is imported bare, or with a misspelt option', async () => {
  await expect(Test.createTestingModule({ imports: [ConsoleModule] }).compile()).rejects.toThrow(
    /without a guard/,
  );
  const guard = { canActivate: () => true };
  expect(() => ConsoleModule.register({ guard, readonly: true } as any)).toThrow(/no option readonly/);
  expect(() => ConsoleModule.register({ guard, readOnly: 'false' } as any)).toThrow(/must be a boolean/);
});

describe.each(['Express', 'Fastify'])('on %s', (platform) => {
  let database, assets: string, client: Client;

  beforeAll(async () => {
    database = await createDatabase();
    assets = await mkdtemp(join(tmpdir(), 'annals-console-'));
    await mkdir(join(assets, 'assets'));
    await writeFile(join(assets, 'index.html'), '<base href="/" /><title>Console</title>');
    await writeFile(join(assets, 'assets/app-1.js'), 'export {};');
    await writeFile(join(assets, 'beside.js'), 'not an asset');
    const options = { globalPrefix: 'v1', path: '/ops/log/', signInUrl: '/login?lang=en', assets };
    const args = [platform, database.url, JSON.stringify(options)];
    client = new Client((await startApp({}, { file: 'test/console/api/fixtures/host.ts', args })).url);
    await client.ok('POST', '/v1/bank/open', { accountId: 'a/1 ü', name: 'Savings' });
  });

  afterAll(async () => {
    await stopPrograms();
    await database.drop();
    await rm(assets, { recursive: true });
  });

  const stream = encodeURIComponent('a/1 ü');
  const reads = [
    ...['overview', 'streams', `stream?id=${stream}`, `states?streamId=${stream}`, 'events', 'tail?after=0'],
    ...['histogram', 'events/1', 'events/1/causes', 'commands', 'projections', 'subscriptions', 'scheduled'],
  ];

  it.each(['', '/events/1', '/assets/app-1.js', ...reads.map((path) => `/api/${path}`)])(
    'guards "%s"',
    async (path) => {
      const answers = await Promise.all(
        [{}, { cookie: 'user=mallory' }, OLGA].map((who) => client.get(ROOT + path, who)),
      );
      expect(answers.map(({ status }) => status)).toEqual([401, 403, 200]);
      expect(answers[2].headers.get('content-security-policy')).toMatch(
        /^default-src 'none'; script-src 'self';/,
      );
      expect(answers[2].headers.get('x-content-type-options')).toBe('nosniff');
    },
  );

  it.each(['', '/', '/events', '/events/', '/events/7?from=a/b', '/a%2Fb/c/d'])(
    'leads the page "%s" to its root, whatever a proxy puts before it',
    async (path) => {
      const [, base] = /<base href="([^"]*)"/.exec((await client.get(ROOT + path, OLGA)).body)!;
      expect(new URL(base, `https://example.com/proxy${ROOT}${path}`).pathname).toBe(`/proxy${ROOT}/`);
    },
  );

  it('leads a browser to the sign-in page', async () => {
    const answer = await fetch(`${client.url}${ROOT}/events?type=a`, {
      headers: { accept: 'text/html' },
      redirect: 'manual',
    });
    expect(answer.status).toBe(302);
    expect(answer.headers.get('location')).toBe(
      `/login?lang=en&next=${encodeURIComponent(`${ROOT}/events?type=a`)}`,
    );
  });

  it.each(['/assets/..%2Fbeside.js', '/assets/none.js', '/api/none', '/api/events/99', '/api/commands/x'])(
    'has nothing at %s',
    async (path) => expect((await client.get(ROOT + path, OLGA)).status).toBe(404),
  );

  it.each([
    ...['limit=0', 'limit=201', 'cursor=x', 'from=2026-02-30', 'to=soon', 'commandId=1', 'order=up'],
    ...['streamId=%00', 'type=a&type=b', 'stream=a'],
  ])('refuses events?%s by its name', async (query) => {
    const { status, body } = await client.get(`${ROOT}/api/events?${query}`, OLGA);
    expect([status, Object.keys(body.errors)]).toEqual([422, [query.split('=')[0]]]);
  });

  it('records an action with who took it, and none that was not let in', async () => {
    const abort = (headers, root = ROOT) =>
      client.post(`${root}/api/projections/abort`, { name: 'bank.balances' }, headers);
    const refusals = [
      await abort({ 'annals-console': '1' }),
      await abort(OLGA),
      await abort({ ...ACTING, 'sec-fetch-site': 'same-site' }),
      await abort({ ...ACTING, origin: 'https://example.com' }),
      await abort({ ...ACTING, origin: 'null' }),
      await abort(ACTING, '/v1/look'),
      await client.get(`${ROOT}/api/events`, { ...OLGA, origin: 'https://example.com' }),
    ];
    expect(refusals.map(({ status, body }) => `${status} ${body.code}`)).toEqual([
      '401 not-signed-in',
      '400 console-header-missing',
      ...Array(3).fill('403 cross-site-request'),
      '403 read-only',
      '403 cross-site-request',
    ]);
    expect((await abort({ ...ACTING, origin: client.url })).status).toBe(204);
    const { body } = await client.get('/v1/look/api/events?streamType=annals.Console', OLGA);
    expect(body.items).toMatchObject([
      { stored: { action: 'projections/abort', target: 'bank.balances' }, metadata: { userId: 'olga' } },
    ]);
    expect((await client.get('/v1/look/api/overview', OLGA)).body).toMatchObject({
      readOnly: true,
      userId: 'olga',
    });
  });
});

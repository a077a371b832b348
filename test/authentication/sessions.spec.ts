import { afterAll, afterEach, beforeAll, describe, expect, it } from '@jest/globals';
import { Account } from '../../src/authentication/account/account.js';
import { AssignRole, CloseAccount, ResetAdminPassword } from '../../src/authentication/index.js';
import { Housekeeping } from '../../src/authentication/session/housekeeping.js';
import { Sessions } from '../../src/authentication/session/sessions.js';
import { AggregateRepository } from '../../src/event-sourcing/index.js';
import { createDatabase, query, type TestDatabase } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { MovableClock, PASSWORD, startNode, type Node } from './node.js';

const clock = new MovableClock();
let database: TestDatabase;
let nodes: Record<'express' | 'fastify', Node>;
let a: Node, b: Node;
let admin: { token: string };

const onBoth = (token: string) => Promise.all([a.statusOf(token), b.statusOf(token)]);
const rowsOf = (id: string) =>
  query(database.url, 'SELECT FROM authentication.sessions WHERE account_id = $1', [id]);

beforeAll(async () => {
  database = await createDatabase();
  const options = { clock, sessionHours: 2, trustedOrigins: ['https://app.example'] };
  [a, b] = [
    await startNode(database.url, options),
    await startNode(database.url, { ...options, platform: 'fastify' }),
  ];
  nodes = { express: a, fastify: b };
  admin = { token: (await a.account('admin')).token };
});

afterEach(() => void (clock.aheadMinutes = 0));

afterAll(async () => {
  await Promise.all([a.close(), b.close()]);
  await database.drop();
});

it('takes a token on every node until it is signed out', async () => {
  const { id, token } = await a.account('client', 'acme');
  expect((await b.call('GET /host/unmarked', { token })).body).toMatchObject({
    id,
    role: 'client',
    clientId: 'acme',
  });
  expect((await b.call('DELETE /api/sessions/current', { token })).status).toBe(204);
  expect(await onBoth(token)).toEqual([401, 401]);
});

it('ends sessions at once on every node when an account is disabled, and for good', async () => {
  const { id, login, token } = await a.account();
  expect(await onBoth(token)).toEqual([200, 200]);
  expect((await a.call(`POST /api/accounts/${id}/disable`, admin)).body.disabled).toBe(true);
  expect(await onBoth(token)).toEqual([401, 401]);
  expect((await b.signIn(login)).status).toBe(401);
  await b.call(`POST /api/accounts/${id}/enable`, admin);
  expect(await onBoth(token)).toEqual([401, 401]);
  expect((await a.signIn(login)).status).toBe(201);
});

it('applies a new role to running sessions', async () => {
  const { id, token } = await b.account('staff');
  expect((await b.call('GET /host/staff', { token })).status).toBe(200);
  await a.send(AssignRole.of({ accountId: id, role: 'client' }));
  expect((await b.call('GET /host/staff', { token })).status).toBe(403);
});

it('ends the other sessions when a password is changed, and all when it is reset', async () => {
  const { id, login, token } = await a.account();
  const other = (await b.signIn(login)).body.token;
  const change = (currentPassword: string) =>
    a.call('POST /api/me/password', { token, body: { currentPassword, newPassword: 'the second password' } });
  expect(await change('a guess')).toMatchObject({ status: 422, body: { code: 'wrong-password' } });
  expect(await onBoth(other)).toEqual([200, 200]);

  expect((await change(PASSWORD)).status).toBe(204);
  expect([await onBoth(token), await onBoth(other)].flat()).toEqual([200, 200, 401, 401]);
  expect((await b.call('GET /api/sessions', { token })).body.items).toMatchObject([{ current: true }]);
  expect((await b.signIn(login)).status).toBe(401);
  expect((await b.signIn(login, 'the second password')).status).toBe(201);

  await b.call(`POST /api/accounts/${id}/password`, { ...admin, body: { password: 'the third password' } });
  expect(await onBoth(token)).toEqual([401, 401]);
  expect((await a.signIn(login, 'the third password')).status).toBe(201);
});

it('ends a session whose password was checked before a reset, and that is stored after it', async () => {
  const { id, login } = await a.account('admin');
  const checked = await a.app.get(AggregateRepository).load(Account, id);
  await b.send(ResetAdminPassword.of({ login, password: 'a new password' }));
  const { token } = await a.app.get(Sessions).start(checked, {});
  expect(await onBoth(token)).toEqual([401, 401]);
});

it('resets a password by login only for an admin', async () => {
  const reset = (login: string) => a.send(ResetAdminPassword.of({ login, password: 'a new password' }));
  const { login } = await a.account('admin');
  await reset(login.toUpperCase());
  expect((await b.signIn(login, 'a new password')).status).toBe(201);
  await expect(reset((await a.account('staff')).login)).rejects.toMatchObject({ code: 'admin-not-found' });
  await expect(reset('nobody')).rejects.toMatchObject({ code: 'admin-not-found' });
});

it("lists and ends one's own sessions, and nobody else's", async () => {
  const { login, token } = await a.account();
  const phone = (await b.signIn(login, PASSWORD, { 'user-agent': 'Phone', 'x-forwarded-for': '192.0.2.7' }))
    .body.token;
  const first = (await a.call('GET /api/sessions?limit=1', { token })).body;
  expect(first.items).toMatchObject([{ userAgent: 'Phone', remoteIp: '192.0.2.7', current: false }]);
  const rest = await a.call(`GET /api/sessions?cursor=${first.next}`, { token });
  expect(rest.body).toMatchObject({ items: [{ current: true }], next: null });

  const end = `DELETE /api/sessions/${first.items[0].id}`;
  expect([(await a.call(end, admin)).status, await b.statusOf(phone)]).toEqual([404, 200]);
  expect([(await a.call(end, { token })).status, await b.statusOf(phone)]).toEqual([204, 401]);
});

it("deletes a closed account's sessions", async () => {
  const { id } = await a.account();
  expect(await rowsOf(id)).toHaveLength(1);
  await b.send(CloseAccount.of({ accountId: id }));
  await eventually(async () => expect(await rowsOf(id)).toEqual([]));
});

describe.each(['express', 'fastify'] as const)('the cookie on %s', (platform) => {
  let node: Node;
  let login: string;
  let cookie: string;
  const write = async (headers: object) =>
    (await node.call('POST /host/unmarked', { headers: { cookie, ...headers } })).status;

  beforeAll(async () => {
    node = nodes[platform];
    ({ login } = await node.account());
    [cookie] = (await node.signIn(login)).headers.getSetCookie()[0].split(';');
  });

  it('is HttpOnly and SameSite, Secure over HTTPS, and cleared at sign-out', async () => {
    const { headers, body } = await node.signIn(login);
    expect(headers.get('set-cookie')).toMatch(
      /^annals_session=[\w-]{43}; Path=\/; Expires=[^;]+; HttpOnly; SameSite=Lax$/,
    );
    expect(headers.get('cache-control')).toBe('no-store');
    const overHttps = await node.signIn(login, PASSWORD, { 'x-forwarded-proto': 'https' });
    expect(overHttps.headers.get('set-cookie')).toContain('; Secure');
    const out = await node.call('DELETE /api/sessions/current', {
      headers: { cookie: `a=b; annals_session=${body.token}` },
    });
    expect(out.headers.get('set-cookie')).toMatch(/^annals_session=; Max-Age=0/);
  });

  it.each([
    [{}, 201],
    [{ 'sec-fetch-site': 'same-origin' }, 201],
    [{ 'sec-fetch-site': 'cross-site', origin: 'https://app.example' }, 201],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ origin: 'http://127.0.0.1:1' }, 403],
    [{ origin: 'null' }, 403],
    [{ authorization: 'Basic YTpi' }, 201],
    [{ authorization: 'Basic YTpi', 'sec-fetch-site': 'cross-site' }, 403],
    [{ authorization: 'Bearer wrong' }, 401],
  ])('answers a write with %j by %d', async (headers, status) => {
    expect(await write(headers)).toBe(status);
  });

  it('lets its own origin write, any origin read or use a bearer token, and no other sign in', async () => {
    const foreign = { origin: 'https://elsewhere.example' };
    expect(await write({ origin: node.origin })).toBe(201);
    expect(await write({ ...foreign, authorization: `Bearer ${admin.token}` })).toBe(201);
    expect((await node.call('GET /api/me', { headers: { cookie, ...foreign } })).status).toBe(200);
    expect(await node.signIn(login, PASSWORD, foreign)).toMatchObject({
      status: 403,
      body: { code: 'cross-site-request' },
    });
  });
});

it('lets a session expire, and then deletes it', async () => {
  const { id, token } = await a.account();
  clock.aheadMinutes = 100;
  await a.app.get(Housekeeping).sweep();
  expect(await onBoth(token)).toEqual([200, 200]);
  clock.aheadMinutes = 121;
  expect(await onBoth(token)).toEqual([401, 401]);
  await a.app.get(Housekeeping).sweep();
  expect(await rowsOf(id)).toEqual([]);
});

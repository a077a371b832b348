import { afterAll, beforeAll, beforeEach, expect, it } from '@jest/globals';
import { DisableAccount, ResetPassword, SignInFailed } from '../../src/authentication/index.js';
import { EventLog } from '../../src/event-sourcing/index.js';
import { createDatabase, type TestDatabase } from '../support/database.js';
import { MovableClock, PASSWORD, startNode, type Node } from './node.js';

const clock = new MovableClock();
let database: TestDatabase;
let nodes: Node[];

const from = (n: number) => ({ 'x-forwarded-for': `192.0.2.${n}` });
const statuses = async (count: number, attempt: (node: Node, n: number) => Promise<{ status: number }>) =>
  (await Promise.all(Array.from({ length: count }, (_, n) => attempt(nodes[n % 2], n))))
    .map(({ status }) => status)
    .sort();
const times = (count: number, status: number) => Array(count).fill(status);

beforeAll(async () => {
  database = await createDatabase();
  const options = { clock, throttle: { perLogin: 3, perAddress: 5, minutes: 15 } };
  nodes = [
    await startNode(database.url, options),
    await startNode(database.url, { ...options, platform: 'fastify' }),
  ];
});

beforeEach(() => void (clock.aheadMinutes += 16));

afterAll(async () => {
  await Promise.all(nodes.map((node) => node.close()));
  await database.drop();
});

it('gives one answer, never early, whatever was wrong, and records the reason', async () => {
  const [node] = nodes;
  const [known, disabled] = [await node.account(), await node.account()];
  await node.send(DisableAccount.of({ accountId: disabled.id }));
  const answers = [];
  for (const [login, password] of [
    ['nobody', PASSWORD],
    [known.login, 'a guess'],
    [disabled.login, PASSWORD],
  ]) {
    const start = performance.now();
    const { status, headers, body } = await node.signIn(login, password, from(1));
    expect(performance.now() - start).toBeGreaterThan(240);
    answers.push({ status, body, headers: [...headers].filter(([name]) => name !== 'date') });
  }
  expect(answers[0]).toMatchObject({ status: 401, body: { code: 'invalid-credentials' } });
  expect(answers).toEqual([answers[0], answers[0], answers[0]]);

  const { items } = await node.app.get(EventLog).read({ types: [SignInFailed] });
  expect(items.map(({ data, metadata }: any) => [data, metadata.remoteIp])).toEqual([
    [new SignInFailed(null, 'unknown-login'), '192.0.2.1'],
    [new SignInFailed(known.id, 'wrong-password'), '192.0.2.1'],
    [new SignInFailed(disabled.id, 'account-disabled'), '192.0.2.1'],
  ]);
});

it.each(['exists', 'does not exist'])(
  'checks no more guesses than allowed at a login that %s, on all nodes',
  async (kind) => {
    const login = kind === 'exists' ? (await nodes[0].account()).login : 'nobody';
    const guess = (node: Node, n: number) =>
      node.signIn(n % 3 ? login : login.toUpperCase(), 'a guess', from(n));
    expect(await statuses(12, guess)).toEqual([...times(3, 401), ...times(9, 429)]);
  },
);

it('refuses the right password too until the period is over, and says how long that is', async () => {
  const { login } = await nodes[0].account();
  await statuses(3, (node) => node.signIn(login, 'a guess'));
  clock.aheadMinutes += 5;
  for (const node of nodes) {
    const { status, body, headers } = await node.signIn(login);
    expect([status, body.code]).toEqual([429, 'too-many-attempts']);
    expect(Math.ceil(Number(headers.get('retry-after')) / 300)).toBe(2);
  }
  clock.aheadMinutes += 10;
  expect((await nodes[1].signIn(login)).status).toBe(201);
});

it('limits an address across logins, without letting it use up the attempts of a login', async () => {
  const { login } = await nodes[0].account();
  expect(await statuses(8, (node, n) => node.signIn(`nobody-${n}`, 'a guess', from(1)))).toEqual([
    ...times(5, 401),
    ...times(3, 429),
  ]);
  expect(await statuses(4, (node) => node.signIn(login, 'a guess', from(1)))).toEqual(times(4, 429));
  expect((await nodes[0].signIn(login, PASSWORD, from(2))).status).toBe(201);
});

it('does not count right passwords, even many at once, nor let them clear the count', async () => {
  const { login } = await nodes[0].account();
  expect(await statuses(12, (node) => node.signIn(login))).toEqual(times(12, 201));
  const answers = [];
  for (const password of ['one', 'two', PASSWORD, 'three', 'four'])
    answers.push((await nodes[0].signIn(login, password)).status);
  expect(answers).toEqual([401, 401, 201, 401, 429]);
});

it('counts guesses at the current password, and forgets them at a reset', async () => {
  const { id, login, token } = await nodes[0].account();
  const body = { currentPassword: 'a guess', newPassword: 'a new password' };
  expect(await statuses(4, (node) => node.call('POST /api/me/password', { token, body }))).toEqual([
    422, 422, 422, 429,
  ]);
  expect((await nodes[0].signIn(login)).status).toBe(429);
  await nodes[1].send(ResetPassword.of({ accountId: id, password: 'a new password' }));
  expect((await nodes[0].signIn(login, 'a new password')).status).toBe(201);
});

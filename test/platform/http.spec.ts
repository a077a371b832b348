import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { createDatabase } from '../support/database.js';
import { stopPrograms } from '../support/process.js';
import { startProbe } from './fixtures/probe.js';

let database, app;

beforeAll(async () => {
  database = await createDatabase();
  app = await startProbe({ DATABASE_URL: database.url });
});

afterAll(async () => {
  await stopPrograms();
  await database.drop();
});

async function expectProblem(response, status, code) {
  const problem = await response.json();
  expect(problem).toMatchObject({ status, code });
  expect(response.status).toBe(status);
  expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(response.headers.get('x-request-id')).toBeTruthy();
  return problem;
}

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

it('is healthy, with security headers', async () => {
  const response = await app.get('/health');

  expect([response.status, await response.json()]).toEqual([200, { status: 'ok' }]);
  expect(response.headers.get('x-content-type-options')).toBe('nosniff');
  expect(response.headers.get('x-powered-by')).toBeNull();
});

it('describes its API', async () => {
  expect((await (await app.get('/api/docs-json')).json()).paths).toHaveProperty('/health');
  expect(await (await app.get('/api/docs')).text()).toContain('swagger-ui');
});

it.each([
  ['broken JSON', '{"password": hunter2', {}, 400, 'unreadable-body'],
  ['a bare value', 'null', {}, 400, 'unreadable-body'],
  ['broken UTF-8', Buffer.from('["\xff"]', 'latin1'), {}, 400, 'unreadable-body'],
  ['broken gzip', '{}', { 'content-encoding': 'gzip' }, 400, 'unreadable-body'],
  ['deep nesting', nested(33), {}, 400, 'body-too-deep'],
  ['very deep nesting', nested(400_000), {}, 400, 'body-too-deep'],
  ['a large body', { text: 'x'.repeat(1_100_000) }, {}, 413, 'body-too-large'],
  ['a body that inflates', gzipSync(' '.repeat(5e6)), { 'content-encoding': 'gzip' }, 413, 'body-too-large'],
  ['an unknown encoding', '{}', { 'content-encoding': 'rot13' }, 415, 'unsupported-encoding'],
  ['UTF-16', '{}', { 'content-type': 'application/json; charset=utf-16' }, 415, 'unsupported-encoding'],
])('refuses %s', async (_what, body, headers, status, code) => {
  const problem = await expectProblem(await app.post('/echo', body, headers), status, code);
  expect(problem.detail).not.toContain('hunter2');
});

it('takes nesting up to the limit, and does not count brackets in text', async () => {
  const body = { deep: JSON.parse(nested(31)), text: `\\"${'['.repeat(99)}` };
  expect(await (await app.post('/echo', body)).json()).toEqual({ body });
});

it.each(['text/plain', 'application/json; charset', ';;'])(
  'gives a handler an object for %s',
  async (type) => {
    expect(await (await app.post('/echo', '{}', { 'content-type': type })).json()).toEqual({ body: {} });
  },
);

it.each(['/caller/%E0%A4%A', '/caller/%00', '/caller/x?q=%ff', '/%'])('refuses the URL %s', async (path) => {
  await expectProblem(await app.get(path), 400, 'unreadable-url');
});

it('keeps the status and code of an HTTP exception', async () => {
  await expectProblem(await app.get('/nowhere'), 404, 'not-found');
  expect((await expectProblem(await app.get('/refusal'), 409, 'seat-taken')).detail).toBe(
    'That seat is taken.',
  );
});

it('blames the client for a NUL that reaches the database', async () => {
  await expectProblem(
    await app.post('/query', { sql: 'SELECT $1::text', values: ['\0'] }),
    422,
    'unstorable-text',
  );
});

it('keeps the parameters of a failed query out of the answer and the log', async () => {
  const failing = { sql: 'SELECT $1::uuid', values: ['hunter2'] };
  await app.post('/logged-query', failing);
  const response = await app.post('/query?token=hunter2', failing, { 'x-request-id': 'failing' });

  expect(await expectProblem(response, 500, 'internal-error')).not.toHaveProperty('detail');
  await app.waitFor(/\[Probe\].*SQLSTATE 22P02[^]*request failing.*SQLSTATE 22P02/);
  expect(app.output).not.toContain('hunter2');
});

it.each([
  ['trace-1', /^trace-1$/],
  ['two words', /^[0-9a-f-]{36}$/],
  ['x'.repeat(129), /^[0-9a-f-]{36}$/],
])('takes or replaces the request id %s', async (given, expected) => {
  const response = await app.get('/caller/me', { 'x-request-id': given });

  expect(response.headers.get('x-request-id')).toMatch(expected);
  expect((await response.json()).requestId).toBe(response.headers.get('x-request-id'));
});

it('counts a forwarded address only behind a trusted proxy, and only the one that it added', async () => {
  const proxied = await startProbe({ DATABASE_URL: database.url, TRUST_PROXY: 'true' });
  const addressAt = async (server) =>
    (await (await server.get('/caller/me', { 'x-forwarded-for': '192.0.2.1, 192.0.2.2' })).json()).ip;

  expect([await addressAt(app), await addressAt(proxied)]).toEqual(['127.0.0.1', '192.0.2.2']);
});

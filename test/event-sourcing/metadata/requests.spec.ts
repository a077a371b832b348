import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import type { Metadata } from '../../../src/event-sourcing/index.js';
import { createDatabase, type TestDatabase } from '../../support/database.js';
import { startApp, stopPrograms } from '../../support/process.js';

describe.each(['Express', 'Fastify'])('on %s', (platform) => {
  let database: TestDatabase;
  let url: string;

  beforeAll(async () => {
    database = await createDatabase();
    const file = 'test/event-sourcing/metadata/fixtures/site.ts';
    ({ url } = await startApp({}, { file, args: [platform, database.url] }));
  });

  afterAll(async () => {
    await stopPrograms();
    await database.drop();
  });

  async function visit(headers: Record<string, string>, query = '', id = randomUUID()) {
    const response = await fetch(`${url}/${id}?${query}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: '{"password":"in the body"}',
    });
    expect(response.status).toBe(201);
    return (await response.json()) as Metadata;
  }

  it('records the request, without its secrets', async () => {
    const id = randomUUID();
    const referer = 'https://ada:secret@example.com/reset?token=secret#secret';
    const headers = { 'x-request-id': 'r1', 'x-user': 'ada', 'user-agent': 'probe', referer };
    expect(await visit(headers, 'page=2&tag=a&tag=b&access_token=secret&Password=secret', id)).toEqual({
      requestId: 'r1',
      remoteIp: '127.0.0.1',
      userAgent: 'probe',
      referer: 'https://example.com/reset',
      userId: 'ada',
      params: { id, page: '2', tag: 'a,b', access_token: '[filtered]', Password: '[filtered]' },
    });
  });

  it('gives each request its own id and user', async () => {
    const users = ['ada', '', 'bo', '', 'cy'];
    const all = await Promise.all(users.map((user) => visit({ 'x-user': user })));
    expect(all.map(({ userId }) => userId ?? '')).toEqual(users);
    expect(new Set(all.map(({ requestId }) => requestId)).size).toBe(5);
  });

  it('bounds long and unstorable input instead of failing on it', async () => {
    const query = ['nul=a%00b', '__proto__=x', ...Array.from({ length: 50 }, (_, n) => `p${n}=1`)].join('&');
    const { params, userAgent } = await visit({ 'user-agent': 'x'.repeat(5000) }, query);
    expect(userAgent).toHaveLength(512);
    expect(params).toMatchObject({ id: expect.any(String), nul: 'a\uFFFDb' });
    expect(Object.keys(params as object)).toHaveLength(20);
  });

  it('lets a function of the request replace it all', async () => {
    expect(await visit({ 'x-tenant': 'acme' })).toEqual({ tenant: 'acme' });
  });
});

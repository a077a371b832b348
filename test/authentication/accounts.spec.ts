import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { QueryBus } from '@nestjs/cqrs';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { randomUUID } from 'node:crypto';
import {
  CloseAccount,
  CreateAccount,
  FindAccountByLogin,
  ListClientAccounts,
} from '../../src/authentication/index.js';
import { Commands } from '../../src/event-sourcing/index.js';
import { createDatabase, type TestDatabase } from '../support/database.js';
import { PASSWORD, startNode, type Call, type Node } from './node.js';

describe.each(['express', 'fastify'] as const)('accounts on %s', (platform) => {
  let database: TestDatabase;
  let node: Node;
  let token: string;
  const admin = (route: string, call: Call = {}) => node.call(route, { token, ...call });
  const create = (fields: object, headers = {}) =>
    admin('POST /api/accounts', { body: { password: PASSWORD, role: 'staff', ...fields }, headers });
  const logins = async (search: string) =>
    (await admin(`GET /api/accounts?${search}`)).body.items.map(({ login }: any) => login);

  beforeAll(async () => {
    database = await createDatabase();
    node = await startNode(database.url, {
      platform,
      firstAdmin: { login: 'admin', password: PASSWORD },
      clientExists: async (id) => id.startsWith('known'),
      // Whatever waited for a second connection would hang.
      typeorm: { poolSize: 1 },
    });
    token = (await node.signIn('admin')).body.token;
  });

  afterAll(async () => {
    await node.close();
    await database.drop();
  });

  it('makes an account that can sign in, and shows it the same everywhere', async () => {
    const made = await create({ login: ' Ada ', role: 'client', customerId: 'known-1' });
    const account = {
      id: made.body.id,
      login: 'Ada',
      role: 'client',
      customerId: 'known-1',
      disabled: false,
      version: 4,
    };
    expect([made.status, made.headers.get('etag'), made.body]).toEqual([201, '"4"', account]);
    const own = (await node.signIn('ADA')).body.token;
    expect((await node.call('GET /api/me', { token: own })).body).toEqual(account);
    expect((await admin(`GET /api/accounts/${account.id.toUpperCase()}`)).body).toEqual(account);
    expect((await admin('GET /api/accounts?customerId=known-1')).body).toEqual({
      items: [account],
      next: null,
    });
  });

  it('gives a login to one of those who ask for it at once, whatever its case', async () => {
    const answers = await Promise.all(
      ['straße', 'STRASSE', ' Strasse', 'ｓtrasse'].map((login) => create({ login })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
    expect(answers.find(({ status }) => status === 409)?.body.code).toBe('key-taken');
  });

  it.each([
    [{ role: 'client', customerId: 'nobody' }, 422, 'client-not-found'],
    [{ role: 'staff', customerId: 'known-2' }, 409, 'only-clients-connect'],
  ])('leaves nothing behind when %j is refused', async (fields, status, code) => {
    expect(await create({ login: 'refused', ...fields })).toMatchObject({ status, body: { code } });
    expect(await logins('q=refused')).toEqual([]);
  });

  it.each([
    ['login', ''],
    ['login', 'a\u0000b'],
    ['login', 'a\ud800'],
    ['login', ['a']],
    ['password', 'short'],
    ['password', 12345678],
    ['role', 'root'],
    ['customerId', 7],
    ['accountId', 'mine'],
  ])('names the field when %s is %j', async (field, value) => {
    const { status, body } = await create({ login: 'valid', [field]: value });
    expect([status, Object.keys(body.errors)]).toEqual([422, [field]]);
  });

  it.each([
    ['POST /api/accounts', undefined, 422],
    ['POST /api/accounts', [], 422],
    ['POST /api/sessions', { login: { a: 1 }, password: PASSWORD }, 422],
    ['POST /api/sessions', { login: 'admin' }, 422],
    ['POST /api/sessions', { login: 'a\u0000\ud800', password: '\u0000' }, 401],
    ['GET /api/accounts/%00', undefined, 404],
    ['GET /api/accounts/01900000-0000-7000-8000-000000000000', undefined, 404],
    ['GET /api/accounts?q=%00', undefined, 422],
    ['GET /api/accounts?q=a&q=b', undefined, 422],
    ['GET /api/accounts?cursor=x', undefined, 422],
    ['GET /api/sessions?cursor=x', undefined, 422],
    ['DELETE /api/sessions/x', undefined, 404],
  ])('answers %s with the body %j by %d', async (route, body, status) => {
    expect((await admin(route, { body })).status).toBe(status);
  });

  it('gives a repeat the first answer, and refuses its key with another password', async () => {
    const headers = { 'idempotency-key': 'once' };
    const first = await create({ login: 'repeated' }, headers);
    const reordered = { login: 'repeated', role: 'staff', password: PASSWORD };
    expect(await admin('POST /api/accounts', { body: reordered, headers })).toMatchObject({
      status: 201,
      body: first.body,
    });
    expect((await create({ login: 'repeated', password: 'another password' }, headers)).status).toBe(422);
  });

  it('changes login, role and client together or not at all, and honours If-Match', async () => {
    const { id, version } = (await create({ login: 'before' })).body;
    const patch = (body: object, tag = version) =>
      admin(`PATCH /api/accounts/${id}`, { body, headers: { 'if-match': `"${tag}"` } });
    expect((await patch({ login: 'after', customerId: 'known-3' })).status).toBe(409);
    expect((await patch({ login: null })).status).toBe(422);
    const changed = await patch({ login: 'after', role: 'client', customerId: 'known-3' });
    expect(changed.body).toMatchObject({
      login: 'after',
      role: 'client',
      customerId: 'known-3',
      version: version + 3,
    });
    expect((await patch({ login: 'late' })).status).toBe(412);
    expect((await node.signIn('before')).status).toBe(401);
    expect((await create({ login: 'before' })).status).toBe(201);
  });

  it('lists by login, in pages, and searches for plain text', async () => {
    for (const login of ['page-c', 'Page-B', 'page-a', 'page%']) await create({ login, role: 'client' });
    const first = (await admin('GET /api/accounts?q=PAGE-&limit=2')).body;
    expect(first.items.map(({ login }: any) => login)).toEqual(['page-a', 'Page-B']);
    expect(await logins(`q=PAGE-&limit=2&cursor=${first.next}`)).toEqual(['page-c']);
    expect(await logins('q=%25')).toEqual(['page%']);
    expect(await logins('role=admin')).toEqual(['admin']);
  });

  it('closes an account: it is gone, its login is free, and its client still leads to it', async () => {
    const { id, login, token: own } = await node.account('client', 'known-4');
    expect((await admin(`DELETE /api/accounts/${id}`)).status).toBe(204);
    expect(await node.statusOf(own)).toBe(401);
    expect((await admin(`GET /api/accounts/${id}`)).status).toBe(404);
    expect(await logins('customerId=known-4')).toEqual([]);
    expect((await create({ login })).status).toBe(201);
    expect(await node.app.get(QueryBus).execute(new ListClientAccounts('known-4'))).toEqual([id]);
  });

  it('takes part in a transaction of the host', async () => {
    const [commands, queries] = [node.app.get(Commands), node.app.get(QueryBus)];
    const { id, login } = await node.account('client', 'known-5');
    const failing = commands.transaction(async () => {
      const ids = await queries.execute(new ListClientAccounts('known-5', await commands.entityManager()));
      expect(ids).toEqual([id]);
      await node.send(CloseAccount.of({ accountId: id }));
      await node.send(
        CreateAccount.of({ accountId: randomUUID(), login: 'joined', password: PASSWORD, role: 'staff' }),
      );
      throw new Error('The other half failed');
    });
    await expect(failing).rejects.toThrow('The other half failed');
    expect(await queries.execute(new FindAccountByLogin('joined'))).toBeUndefined();
    expect(await queries.execute(new FindAccountByLogin(login))).toMatchObject({ id });
  });

  it('opens each route to just the roles that it is meant for', async () => {
    const tokens = {
      nobody: undefined,
      client: (await node.account('client')).token,
      staff: (await node.account('staff')).token,
      admin: token,
    };
    const meantFor = (route: string) => {
      if (/^(POST \/api\/sessions|GET \/host\/open|GET \/lobby)$/.test(route))
        return 'nobody client staff admin';
      if (/ \/(api\/accounts|lobby\/admin)/.test(route)) return 'admin';
      return route === 'GET /host/staff' ? 'staff admin' : 'client staff admin';
    };
    const { paths } = SwaggerModule.createDocument(node.app, new DocumentBuilder().build());
    const routes = Object.entries(paths)
      .flatMap(([path, methods]) => Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`))
      .sort((a, b) => Number(a.endsWith('/current')) - Number(b.endsWith('/current')));
    expect(routes).toHaveLength(20);
    for (const route of routes) {
      const admitted = [];
      for (const [role, token] of Object.entries(tokens)) {
        const { status } = await node.call(route.replace('{id}', randomUUID()), { token });
        expect(status).toBeLessThan(500);
        if (status !== (token ? 403 : 401)) admitted.push(role);
        if (token) expect(status).not.toBe(401);
      }
      expect([route, admitted.join(' ')]).toEqual([route, meantFor(route)]);
    }
  });
});

import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { inspect } from 'node:util';
import { ResetAdminPassword } from '../../src/authentication/index.js';
import { createDatabase, query, type TestDatabase } from '../support/database.js';
import { startNode, type Node } from './node.js';

let database: TestDatabase;
let node: Node;
let tokens: string[];
const seen = { log: '', statements: '', answers: '' };

/** Every password, and the one that is typed as a login, has this in it. */
const MARK = 'hunter2';

async function contentOf(pattern: string) {
  const sql =
    "SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname || '.' || tablename ~ $1";
  const tables = await query(database.url, sql, [pattern]);
  const rows = await Promise.all(
    tables.map(({ name }) => query(database.url, `SELECT t::text FROM ${name} t`)),
  );
  return JSON.stringify(rows);
}

beforeAll(async () => {
  database = await createDatabase();
  const logStatement = (...all: unknown[]) => void (seen.statements += JSON.stringify(all.slice(0, 2)));
  const logger = {
    logQuery: logStatement,
    logQueryError() {},
    logSchemaBuild() {},
    logMigration() {},
    log() {},
  };
  node = await startNode(database.url, {
    firstAdmin: { login: 'admin', password: `${MARK}-first` },
    typeorm: { logger },
  });
  const log = (...all: unknown[]) => void (seen.log += inspect(all, { depth: 10 }));
  node.app.useLogger({ log, warn: log, error: log });

  await node.send(ResetAdminPassword.of({ login: 'admin', password: `${MARK}-second` }));
  const { token } = (await node.signIn('admin', `${MARK}-second`)).body;
  let calls = 0;
  const call = async (route: string, status: number, body?: object) => {
    const answer = await node.call(route, { token, body, headers: { 'idempotency-key': `${calls++}` } });
    expect([route, answer.status]).toEqual([route, status]);
    seen.answers += JSON.stringify([answer.body, [...answer.headers]]);
    return answer.body;
  };
  const { id } = await call('POST /api/accounts', 201, {
    login: 'ada',
    password: `${MARK}-made`,
    role: 'staff',
  });
  await call('POST /api/accounts', 422, { login: 'bob', password: MARK, role: 'staff', passwort: MARK });
  await call(`POST /api/accounts/${id}/password`, 200, { password: `${MARK}-reset` });
  await call('POST /api/me/password', 422, {
    currentPassword: `${MARK}-wrong`,
    newPassword: `${MARK}-third`,
  });
  await call('POST /api/me/password', 204, {
    currentPassword: `${MARK}-second`,
    newPassword: `${MARK}-third`,
  });
  await call('POST /api/sessions', 401, { login: `${MARK}-as-login`, password: `${MARK}-guess` });
  for (const path of ['me', 'sessions', 'accounts', `accounts/${id}`]) await call(`GET /api/${path}`, 200);
  tokens = [token, (await node.signIn('ada', `${MARK}-reset`)).body.token];

  await query(
    database.url,
    'ALTER TABLE authentication.sessions ADD CONSTRAINT broken CHECK (false) NOT VALID',
  );
  await call('POST /api/sessions', 500, { login: 'ada', password: `${MARK}-reset` });
  await query(database.url, 'ALTER TABLE authentication.sessions RENAME TO gone');
  await call('GET /api/me', 500);
});

afterAll(async () => {
  await node.close();
  await database.drop();
});

it.each([
  ['answers', 'wrong-password'],
  ['log', 'QueryFailedError'],
  ['statements', 'authentication.attempts'],
] as const)('lets no password, hash or token into the %s', (place, proof) => {
  expect(seen[place]).toContain(proof);
  for (const secret of [MARK, '$argon2', ...tokens]) expect(seen[place]).not.toContain(secret);
});

it('stores no password, token or attempted login', async () => {
  const stored = await contentOf('^(annals|authentication)\\.');
  expect(stored).toContain('SignInFailed');
  const hex = tokens
    .flatMap((token) => [Buffer.from(token), Buffer.from(token, 'base64url')])
    .map((bytes) => bytes.toString('hex'));
  for (const secret of [MARK, ...tokens, ...hex]) expect(stored).not.toContain(secret);
});

it('stores hashes nowhere but in events', async () => {
  const stored = await contentOf('^(annals\\.(?!events$)|authentication\\.)');
  expect(stored).toContain('SetPasswordHash');
  expect(stored).not.toContain('$argon2');
});

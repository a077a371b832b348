import { afterEach, beforeEach, expect, it, jest } from '@jest/globals';
import {
  AssignRole,
  authenticationMigrations,
  AuthenticationModule,
  CloseAccount,
  DisableAccount,
  FirstAdmin,
} from '../../src/authentication/index.js';
import { annalsMigrations } from '../../src/event-sourcing/index.js';
import { createDatabase, query, type TestDatabase } from '../support/database.js';
import { startHost } from '../support/host.js';
import { PASSWORD, startNode, type NodeOptions } from './node.js';

let database: TestDatabase;
let running: { close(): Promise<void> }[];
let printed: string;

async function start(options?: NodeOptions) {
  const node = await startNode(database.url, options);
  running.push(node);
  return node;
}

const admins = () =>
  query(
    database.url,
    "SELECT id, login FROM authentication.accounts WHERE role = 'admin' AND NOT disabled AND NOT closed",
  );

beforeEach(async () => {
  [database, running, printed] = [await createDatabase(), [], ''];
  jest.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((printed += text)));
});

afterEach(async () => {
  jest.restoreAllMocks();
  await Promise.all(running.map((node) => node.close()));
  await database.drop();
});

it.each([[['admin', 'admin', 'admin']], [['one', 'two', 'three']]])(
  'makes one admin and prints one password that works, when nodes with the logins %j start together',
  async (logins) => {
    const [node] = await Promise.all(logins.map((login) => start({ firstAdmin: { login } })));
    await start({ firstAdmin: { login: 'later' } });
    const shown = [...printed.matchAll(/login: (\S+)\s+password: (\S+)/g)];
    expect(shown).toHaveLength(1);
    const [[, login, password]] = shown;
    expect(await admins()).toMatchObject([{ login }]);
    expect((await node.signIn(login, password)).status).toBe(201);
  },
);

it('prints no password that it was given, and does not set it again', async () => {
  await start({ firstAdmin: { login: 'admin', password: PASSWORD } });
  const node = await start({ firstAdmin: { login: 'admin', password: 'another password' } });
  expect((await node.signIn('admin')).status).toBe(201);
  expect(printed).toBe('');
});

it('prints nothing and fails to start when the admin cannot be stored', async () => {
  const { login } = await (await start()).account('staff');
  await expect(start({ firstAdmin: { login } })).rejects.toThrow(/first admin cannot be made.*already taken/);
  await expect(start({ firstAdmin: { login: 'admin', password: 'short' } })).rejects.toThrow(
    /password must be text of 8/,
  );
  expect(printed).toBe('');
});

it('leaves the store empty in a script, until it asks for the admin', async () => {
  const script = await startHost(database.url, {
    imports: [AuthenticationModule.forRoot({ firstAdmin: { login: 'admin' } })],
    typeorm: { autoLoadEntities: true, migrations: [...annalsMigrations, ...authenticationMigrations] },
  });
  running.push(script);
  expect(await admins()).toEqual([]);
  await script.get(FirstAdmin).ensure();
  expect(await admins()).toMatchObject([{ login: 'admin' }]);
});

it('names a mistake in its wiring at start', async () => {
  await expect(start({ typeorm: { migrations: [...annalsMigrations] } })).rejects.toThrow(
    /authenticationMigrations/,
  );
});

it('keeps one admin when all are removed at once, in every way and on two nodes', async () => {
  const nodes = [await start(), await start()];
  const removals = [
    (accountId: string) => DisableAccount.of({ accountId }),
    (accountId: string) => CloseAccount.of({ accountId }),
    (accountId: string) => AssignRole.of({ accountId, role: 'staff' }),
  ];
  for (let round = 0; round < 4; round++) {
    for (let n = 0; n < 3; n++) await nodes[n % 2].account('admin');
    const results = await Promise.allSettled(
      (await admins()).map(({ id }, n) => nodes[n % 2].send(removals[(n + round) % 3](id))),
    );
    expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
      { reason: { code: 'last-admin' } },
    ]);
    expect(await admins()).toHaveLength(1);
  }
});

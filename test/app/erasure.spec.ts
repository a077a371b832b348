import { expect, it } from '@jest/globals';
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { keyOfLogin } from '../../src/authentication/session/throttle-keys.js';
import { Database } from '../../src/event-sourcing/database/database.js';
import { EventLog } from '../../src/event-sourcing/index.js';
import { InlineSink } from '../../src/event-sourcing/projections/inline-sink.js';
import { ProjectionCatalog } from '../../src/event-sourcing/projections/projection-catalog.js';
import { rowStatements } from '../../src/event-sourcing/projections/row-statements.js';
import { openApp, type App } from '../support/app.js';
import { createDatabase, query } from '../support/database.js';
import { dumpPrograms, startDumpableCluster } from '../support/dump.js';
import { itWith } from '../support/installed.js';
import { eventually } from '../support/eventually.js';
import { runCli } from '../support/process.js';

const person = {
  name: 'Zephyrine Quillfeather',
  email: 'zq@quillfeather.example',
  login: 'zephyrine',
  password: 'a long enough password',
};
const later = { name: 'Zephyrine Marlowe', email: 'zm@marlowe.example' };
const second = { login: 'quillfeather-assistant', password: 'another long password' };
const IN_CLEAR = /zephyrine|quillfeather|marlowe|7946 0123/i;

/** The hashes that the app makes of these values, and the plain ones. */
const HASHES = [person.name, person.email, person.login, later.name, later.email, second.login]
  .flatMap((value) => [
    value,
    JSON.stringify(['crm.email', value]),
    JSON.stringify(['authentication.login', value]),
  ])
  .flatMap((text) =>
    (['hex', 'base64url'] as const).map((form) => createHash('sha256').update(text).digest(form)),
  )
  .concat(keyOfLogin(person.login));

async function everyTable(url: string): Promise<string> {
  const tables = await query(
    url,
    `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')`,
  );
  const all = tables.map(({ name }) => `SELECT row::text FROM ${name} AS row`).join(' UNION ALL ');
  return JSON.stringify(await query(url, all));
}

/** The rows of every read model as they are, and as a replay into empty tables makes them. */
async function rowsAndReplay({ nest }: App) {
  const events = [];
  for await (const event of nest.get(EventLog).iterateWithSecrets({})) events.push(event);
  const projectors = nest.get(ProjectionCatalog).all;
  const tables = projectors.flatMap((projector) => [...projector.tables.values()].map(({ path }) => path));
  const transaction = await nest.get(Database).begin();
  const rows = async () =>
    transaction.send(tables.map((table) => ({ text: `SELECT row::text FROM ${table} AS row ORDER BY 1` })));
  try {
    const live = await rows();
    await transaction.query(`SET LOCAL annals.projecting = on; TRUNCATE ${tables.join()}`);
    const sink = new InlineSink(async () => transaction);
    const changes = await sink.gather(async () => {
      for (const event of events)
        for (const one of projectors) if (one.types.has(event.type)) await one.project(event, sink);
    });
    await transaction.send(rowStatements(changes));
    return { live, replayed: await rows() };
  } finally {
    await transaction.rollback();
  }
}

/** Writes the person's name into every text that belongs to the customer. */
async function fillWithNames(admin, customerId) {
  const write = (method, path, body) =>
    admin.ok(method, `/api/${path}`, body, { 'idempotency-key': randomUUID() });
  const { id: pipelineId, stages } = await write('POST', 'pipelines', {
    name: 'Sales',
    stages: ['Lead', 'Offer'],
  });
  for (const removed of [true, false]) {
    const note = await write('POST', 'notes', { customerId, text: `Met ${person.name}` });
    await write('PATCH', `notes/${note.id}`, { text: `Met ${later.name}` });
    const contact = await write('POST', 'contacts', {
      customerId,
      name: person.name,
      phone: '020 7946 0123',
    });
    await write('PATCH', `contacts/${contact.id}`, later);
    if (removed)
      for (const path of [`notes/${note.id}`, `contacts/${contact.id}`])
        await write('DELETE', path, undefined);
  }
  for (const lost of [true, false]) {
    const { id: dealId } = await write('POST', 'deals', {
      customerId,
      pipelineId,
      title: person.name,
      value: 500,
      currency: 'EUR',
    });
    await write('PATCH', `deals/${dealId}`, { title: later.name });
    await write('POST', `deals/${dealId}/move`, { stageId: stages[1].id });
    const followUp = await write('POST', 'follow-ups', {
      dealId,
      text: person.email,
      dueAt: '2999-01-01T00:00Z',
    });
    await write('PATCH', `follow-ups/${followUp.id}`, { text: later.email });
    if (lost) await write('POST', `deals/${dealId}/lose`, { reason: `${later.name} has moved` });
  }
}

async function eraseAndSearch(url: string, dump: () => Promise<string>) {
  const env = { DATABASE_URL: url, ALLOW_SIGN_UP: 'true' };
  const [one, two] = [await openApp(env), await openApp(env)];
  try {
    const bystander = await one.admin.ok('POST', '/api/customers', {
      name: 'Harbour Books',
      email: 'hello@harbour.example',
    });
    const signUp = () =>
      one.anonymous.post(`/api/sign-up?who=${person.login}`, person, {
        'idempotency-key': 'first',
        referer: `https://shop.example/${encodeURIComponent(person.name)}`,
      });
    const { customerId } = (await signUp()).body;
    const path = `/api/customers/${customerId}`;
    const closed = await two.admin.ok('POST', '/api/accounts', { ...second, role: 'client', customerId });
    await two.admin.ok('DELETE', `/api/accounts/${closed.id}`);
    await two.admin.ok('PATCH', path, later, { 'idempotency-key': 'second' });
    await two.admin.ok('POST', `${path}/promote?contact=${later.email}`, undefined, {
      'idempotency-key': 'third',
      referer: `https://crm.example/${later.email}/edit`,
    });
    await fillWithNames(two.admin, customerId);
    const client = await two.anonymous.signIn(person);
    await one.anonymous.post('/api/sessions', { login: person.login, password: 'a wrong guess at it' });
    const before = await dump();
    expect(before).toMatch(IN_CLEAR);
    expect(HASHES.filter((hash) => before.includes(hash)).length).toBeGreaterThanOrEqual(4);

    for (const caller of [client, await one.signInAs('staff')])
      expect((await caller.post(`${path}/erase`)).status).toBe(403);
    expect((await one.admin.post(`${path}/erase`, undefined, { 'if-match': '"1"' })).status).toBe(412);
    expect(
      (await one.admin.post(`/api/customers/${closed.id.replace(/.{12}$/, '0'.repeat(12))}/erase`)).status,
    ).toBe(404);
    for (const key of ['once', 'once', 'again'])
      expect((await one.admin.post(`${path}/erase`, undefined, { 'idempotency-key': key })).status).toBe(204);

    const after = await dump();
    expect(after).not.toMatch(IN_CLEAR);
    expect(HASHES.filter((hash) => after.includes(hash))).toEqual([]);
    expect(after).toContain(bystander.email);

    expect((await signUp()).body).toMatchObject({ status: 409, code: 'answer-erased' });
    expect((await client.get('/api/me')).status).toBe(401);
    for (const { admin, anonymous } of [two, one]) {
      expect((await admin.patch(path, { name: 'Back again' })).body.code).toBe('customer-erased');
      expect((await admin.post(`${path}/restore`)).body.code).toBe('customer-erased');
      expect(await admin.ok('GET', path)).toMatchObject({
        name: null,
        email: null,
        vip: true,
        archived: true,
      });
      const history = await admin.all(`${path}/events`);
      expect(history[0]).toMatchObject({ data: { name: null, email: null }, erased: ['email', 'name'] });
      expect(history.at(-1).type).toBe('crm.CustomerErased');
      const timeline = await admin.all(`${path}/timeline`);
      expect(JSON.stringify(timeline)).not.toMatch(IN_CLEAR);
      expect(timeline.filter(({ summary }) => summary.startsWith('crm.'))).toEqual([]);
      const lost = { title: null, status: 'lost', lostReason: null, value: 500 };
      expect(await admin.all('/api/deals')).toMatchObject([lost, lost]);
      expect(await admin.all('/api/contacts')).toEqual([]);
      expect((await admin.post('/api/notes', { customerId, text: 'More' })).body.code).toBe(
        'customer-erased',
      );
      await eventually(async () =>
        expect(await admin.all('/api/follow-ups?status=cancelled')).toHaveLength(2),
      );
      expect(JSON.stringify([history, await admin.all('/api/accounts')])).not.toMatch(IN_CLEAR);
      expect((await admin.post('/api/accounts', { ...second, role: 'client', customerId })).status).toBe(422);
      expect(
        (await anonymous.post('/api/sessions', { login: person.login, password: person.password })).status,
      ).toBe(401);
    }
    const { live, replayed } = await rowsAndReplay(two);
    expect(replayed).toEqual(live);
    await two.anonymous.ok('POST', '/api/sign-up', { ...person, ...later });
  } finally {
    for (const app of [one, two]) await app.close();
  }
}

it('leaves no trace of an erased customer and its accounts in any table, or on any node', async () => {
  const database = await createDatabase();
  await eraseAndSearch(database.url, () => everyTable(database.url)).finally(() => database.drop());
}, 120_000);

itWith(...dumpPrograms)(
  'leaves none in a pg_dump',
  async () => {
    const cluster = await startDumpableCluster();
    await eraseAndSearch(cluster.url, () => cluster.dump()).finally(() => cluster.destroy());
  },
  180_000,
);

it('rotates the master key from the command line', async () => {
  const database = await createDatabase();
  const [DATABASE_URL, old] = [database.url, randomBytes(32).toString('base64')];
  try {
    await (await openApp({ DATABASE_URL, MASTER_KEY: old })).close();
    const MASTER_KEY = (await runCli(['keys', 'generate'], {})).stdout.trim();
    const refused = await runCli(['keys', 'status'], { DATABASE_URL, MASTER_KEY });
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('not in the settings') });
    const rotated = await runCli(['keys', 'rotate', '--json'], {
      DATABASE_URL,
      MASTER_KEY,
      PREVIOUS_MASTER_KEYS: old,
    });
    expect(JSON.parse(rotated.stdout)).toMatchObject({ rotated: 1, current: 1, outdated: 0 });

    const app = await openApp({ DATABASE_URL, MASTER_KEY });
    expect(await app.admin.ok('GET', '/api/me').finally(() => app.close())).toMatchObject({ login: 'admin' });
  } finally {
    await database.drop();
  }
}, 120_000);

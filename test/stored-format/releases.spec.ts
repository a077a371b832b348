import { afterEach, describe, expect, it } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, openApp, type App } from '../support/app.js';
import { createDatabase, query } from '../support/database.js';
import { dumpPrograms, startDumpableCluster } from '../support/dump.js';
import { itWith } from '../support/installed.js';
import { root, runCli } from '../support/process.js';
import { AppModule, clock, MASTER_KEY } from './app.module.js';
import { expectToCarryOn } from './carry-on.js';
import { migrationHashes } from './migration-texts.js';

const releases = join(root, 'test/stored-format/releases');

const SCHEMA = `
  SELECT concat_ws(' ', table_schema, table_name, column_name, udt_name, collation_name, is_nullable,
                   replace(column_default, 'annals.', ''))
  FROM information_schema.columns WHERE table_schema IN ('annals', 'authentication', 'crm')
  UNION SELECT indexdef FROM pg_indexes WHERE schemaname IN ('annals', 'authentication', 'crm')
  ORDER BY 1`;

const cleanUps: (() => Promise<void>)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

async function emptyDatabase(): Promise<string> {
  const { url, drop } = await createDatabase();
  cleanUps.push(drop);
  return url;
}

it('has the fixtures of the present version', () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  expect(readdirSync(releases)).toContain(version);
});

describe.each(readdirSync(releases))('what %s stored', (version) => {
  const read = (file: string) => readFileSync(join(releases, version, file), 'utf8');
  const expected = JSON.parse(read('expected.json'));

  async function open(url: string): Promise<App> {
    clock.time = expected.openedAt;
    const app = await openApp({ DATABASE_URL: url, MASTER_KEY }, AppModule);
    cleanUps.push(app.close);
    return app;
  }

  async function expectDumpToOpen(url: string) {
    await query(url, read('dump.sql'));
    const app = await open(url);
    const oldSession = new Client(app.url, read('session.txt').trim());
    expect(await oldSession.ok('GET', '/api/me')).toMatchObject({ role: 'admin' });
    await expectToCarryOn(app, expected);
  }

  it('rests on migrations that have not been edited; a change takes a new one', () => {
    expect(migrationHashes()).toMatchObject(JSON.parse(read('migrations.json')));
  });

  it('migrates to the schema of a new database', async () => {
    const [old, fresh] = [await emptyDatabase(), await emptyDatabase()];
    await query(old, read('dump.sql'));
    await open(old);
    await open(fresh);
    expect(await query(old, SCHEMA)).toEqual(await query(fresh, SCHEMA));
  });

  it('carries on from its dump', async () => expectDumpToOpen(await emptyDatabase()));

  itWith(...dumpPrograms)('carries on from its dump on PostgreSQL 15', async () => {
    const { url, destroy } = await startDumpableCluster();
    cleanUps.push(destroy);
    await expectDumpToOpen(url);
  });

  it('carries on from its export', async () => {
    const url = await emptyDatabase();
    const [file, app] = [
      join(releases, version, 'export.jsonl'),
      join(root, 'test/stored-format/app.module.ts'),
    ];
    const imported = await runCli(['events', 'import', file, '--app', app], {
      DATABASE_URL: url,
      MASTER_KEY,
    });
    expect(imported).toMatchObject({ code: 0 });
    await expectToCarryOn(await open(url), expected);
  });
});

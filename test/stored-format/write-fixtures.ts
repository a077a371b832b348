// Writes the fixtures of the version in package.json. It needs PostgreSQL 15 and its pg_dump.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventTypes } from '../../src/event-sourcing/events/event-types.js';
import { openApp, type App } from '../support/app.js';
import { query } from '../support/database.js';
import { startDumpableCluster } from '../support/dump.js';
import { root, runCli } from '../support/process.js';
import { AppModule, MASTER_KEY } from './app.module.js';
import { migrationHashes } from './migration-texts.js';
import { firstDays, lastDay } from './story.js';

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const folder = join(root, 'test/stored-format/releases', version);
const cluster = await startDumpableCluster();

async function serve(env: Record<string, string>, work: (app: App) => Promise<void>) {
  const app = await openApp({ ...env, DATABASE_URL: cluster.url }, AppModule);
  await work(app).finally(app.close);
  return app.admin.token;
}

async function assertEveryEventIsStored() {
  const stored = (await query(cluster.url, 'SELECT DISTINCT type FROM annals.events')).map(
    ({ type }) => type,
  );
  const missing = eventTypes.all().filter((event) => !('into' in event) && !stored.includes(event.name));
  assert.equal(missing.map(({ name }) => name).join(), '', 'Add these events to story.ts.');
}

/** Without comments, and without the lines that only psql understands. */
async function plainDump() {
  const dump = await cluster.dump('--no-owner', '--no-privileges', '--rows-per-insert=1000');
  return dump.replace(/^(--.*|\\(un)?restrict .*)\n/gm, '').replace(/\n{3,}/g, '\n\n');
}

try {
  const token = await serve({}, firstDays);
  await serve({ MASTER_KEY, NODE_ROLE: 'web' }, lastDay);
  await assertEveryEventIsStored();

  const exported = await runCli(['events', 'export', '-'], { DATABASE_URL: cluster.url });
  assert.equal(exported.code, 0, exported.stderr);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'export.jsonl'), exported.stdout);
  writeFileSync(join(folder, 'dump.sql'), await plainDump());
  writeFileSync(join(folder, 'session.txt'), `${token}\n`);
  writeFileSync(join(folder, 'migrations.json'), `${JSON.stringify(migrationHashes(), null, 2)}\n`);
  console.log(`Wrote the fixtures of ${version}. Write their expected.json from story.ts.`);
} finally {
  await cluster.destroy();
}

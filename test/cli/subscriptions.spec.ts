import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { join } from 'node:path';
import { EventLog, Subscriptions } from '../../src/event-sourcing/index.js';
import { SubscriberRegistry } from '../../src/event-sourcing/subscriptions/subscriber-registry.js';
import { createDatabase } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { startHost } from '../support/host.js';
import { root, runCli, stopPrograms } from '../support/process.js';
import { Office, Written } from './fixtures/subscribers.module.js';

const SLOW = 180_000;
let database, host, office: Office;

beforeAll(async () => {
  database = await createDatabase();
  host = await startHost(database.url, { providers: [Office] });
  office = host.get(Office);
});

afterAll(async () => {
  await stopPrograms();
  await host.close();
  await database.drop();
});

const app = ['--app', join(root, 'test/cli/fixtures/subscribers.module.ts')];
const annals = (...args: string[]) =>
  runCli(['subscriptions', ...args, ...app], { HOST_DATABASE: database.url });
const json = async (...args: string[]) => JSON.parse((await annals(...args, '--json')).stdout);
const write = (id: string, text: string) =>
  host.get(EventLog).append({ type: 'post', id }, new Written(text));
const done = (name: string, texts: string) =>
  eventually(() => expect(office.done[name].join('')).toBe(texts));
const reaches = (name: string, status: object) =>
  eventually(async () => expect(await host.get(Subscriptions).statusOf(name)).toMatchObject(status));

it(
  'pauses a subscriber that another process runs, shows its lag, and resumes it',
  async () => {
    expect(await json('pause', 'mailer')).toEqual({ name: 'mailer', paused: true });
    await write('1', 'a');
    await reaches('filer', { lag: 0, position: 1 });
    expect((await json('status')).subscribers).toMatchObject([
      { name: 'filer', state: 'running', lag: 0 },
      { name: 'mailer', state: 'paused', lag: 1 },
    ]);
    expect(office.done.mailer).toEqual([]);
    expect(await annals('resume', 'mailer')).toMatchObject({ code: 0, stdout: 'Resumed mailer.\n' });
    await done('mailer', 'a');
  },
  SLOW,
);

it(
  'shows failures as plain text, and skips or retries them',
  async () => {
    office.refused.add('b');
    await write('1', 'b');
    await write('1', 'c');
    await reaches('mailer', { state: 'stopped' });
    await reaches('filer', { deadLetters: 1, heldBack: 1 });
    const [all, one] = await Promise.all([annals('status'), annals('status', 'filer')]);
    expect(all.stdout).toMatch(/^mailer +stopped +1 +2 /m);
    expect(all.stdout).toMatch(/mailer failed at 2 \(post\.Written, attempt 1, stopped\): .*No room/);
    expect(one.stdout).toMatch(/parked at 2 \(post\.Written of 1, 1 held back\): .*No room/);
    expect(all.stdout + one.stdout).not.toContain('\u001b');

    expect(await json('skip', 'mailer')).toEqual({ name: 'mailer', skipped: 1 });
    await done('mailer', 'ac');
    office.refused.clear();
    expect(await json('retry', 'filer', '--position', '2')).toEqual({ name: 'filer', retried: 1 });
    await done('filer', 'abc');
  },
  SLOW,
);

it(
  'repeats outside effects only when that is confirmed',
  async () => {
    const refused = await annals('reset', 'mailer');
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('--repeat-outside-effects') });
    await reaches('mailer', { position: 3 });
    expect(await json('reset', 'mailer', '--repeat-outside-effects')).toEqual({
      name: 'mailer',
      to: 'beginning',
    });
    await done('mailer', 'acabc');
    expect(await json('reset', 'filer', '--to', '2')).toEqual({ name: 'filer', to: 2 });
    await done('filer', 'abcc');
  },
  SLOW,
);

it(
  'names an unknown subscriber and a wrong position',
  async () => {
    const [unknown, wrong] = await Promise.all([
      annals('pause', 'nobody', '--json'),
      annals('skip', 'filer', '--position', '1.5'),
    ]);
    expect([unknown.code, JSON.parse(unknown.stdout).error]).toEqual([1, expect.stringContaining('nobody')]);
    expect(wrong).toMatchObject({ code: 1, stderr: expect.stringContaining('must be a whole number') });
  },
  SLOW,
);

it(
  'removes only a subscriber that the application no longer has',
  async () => {
    const takeOut = host.get(SubscriberRegistry).register({ name: 'former', mode: 'unit', handle() {} });
    await reaches('former', { state: 'running' });
    takeOut();
    await reaches('former', { state: 'unowned' });
    const [removed, kept] = await Promise.all([json('remove', 'former'), json('remove', 'mailer')]);
    expect([removed, kept]).toEqual([
      { name: 'former', removed: true },
      { error: expect.stringContaining('still has mailer'), code: 'subscriber-in-use' },
    ]);
    const names = (await host.get(Subscriptions).status()).map(({ name }) => name);
    expect(names).toEqual(['filer', 'mailer']);
  },
  SLOW,
);

import { jest } from '@jest/globals';
import { Logger } from '@nestjs/common';
import fc from 'fast-check';
import { Database } from '../../../src/event-sourcing/database/database.js';
import {
  CommandLog,
  Commands,
  DomainCommand,
  DomainError,
  EventLog,
  InMemoryEventStore,
  PersonalData,
  ScheduledCommands,
  Scheduler,
  withMetadata,
} from '../../../src/event-sourcing/index.js';
import { TestClock } from '../../../src/event-sourcing/testing/index.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { startHost, type Host } from '../../support/host.js';
import { Remind, reminders, script, Write } from './reminders.js';

describe.each(['PostgreSQL', 'memory'])('scheduled commands on %s', (kind) => {
  const clock = new TestClock('2030-01-01');
  let database: TestDatabase;
  let host: Host;
  let scheduler: Scheduler;
  let operator: ScheduledCommands;
  let commands: Commands;
  let count = 0;
  let about: string;

  const events = async (streamId = about) => (await host.get(EventLog).read({ streamId })).items;
  const waiting = async () => (await operator.list()).items;
  const remind = (fields = {}) => Remind.of({ about, ...fields });
  const pass = (ms: number) => (clock.advance(ms), operator.runDue());

  /** Holds the next run in its handler. */
  async function heldRun() {
    let release!: () => void;
    const entered = new Promise<void>((enter) => {
      script.before = () => ((script.before = undefined), enter(), new Promise<void>((go) => (release = go)));
    });
    const run = operator.runDue();
    await entered;
    return () => (release(), run);
  }

  beforeAll(async () => {
    database = await createDatabase();
    const store = kind === 'memory' ? new InMemoryEventStore() : undefined;
    const options = { clock, store, scheduling: { run: false, retries: 2 } };
    host = await startHost(database.url, { providers: reminders, options });
    Logger.overrideLogger(false);
    [scheduler, operator, commands] = [host.get(Scheduler), host.get(ScheduledCommands), host.get(Commands)];
  });
  beforeEach(() => void (about = `subject-${++count}`));
  afterEach(async () => {
    script.before = undefined;
    for (const { key } of await waiting()) await operator.cancel(key);
  });
  afterAll(async () => {
    await host.close();
    await database.drop();
  });

  it('runs a command once when it is due, with the values that it had', async () => {
    const command = remind({ since: new Date(5), note: 'a note', token: 'hunter2' });
    const seen = (script.before = jest.fn());
    await scheduler.schedule(command, { afterMs: 1000 });
    expect([await pass(999), await pass(1), await pass(1e6)]).toEqual([0, 1, 0]);
    expect(seen.mock.calls).toEqual([[command]]);
    expect(await events()).toHaveLength(1);
    expect(await waiting()).toEqual([]);
  });

  it('carries the metadata over, with the scheduling command as the cause', async () => {
    script.before = (command) =>
      command instanceof Write && scheduler.schedule(remind(), { at: clock.now() });
    await withMetadata({ userId: 'ann' }, () => commands.execute(Write.of({ about, email: 'a@b.c' })));
    const [logged] = (await host.get(CommandLog).read({}, { limit: 1 })).items;
    expect(logged.name).toBe('Write');
    await operator.runDue();
    const [, second] = await events();
    expect(second.metadata).toEqual({ userId: 'ann', correlationId: logged.id, causationId: logged.id });
  });

  it('stores and cancels nothing when the transaction fails', async () => {
    await scheduler.schedule(remind(), { afterMs: 5, key: 'old' });
    const failing = commands.transaction(async () => {
      await scheduler.schedule(remind(), { afterMs: 5, key: 'new' });
      await scheduler.cancel('old');
      throw new Error('no');
    });
    await expect(failing).rejects.toThrow('no');
    expect(await waiting()).toMatchObject([{ key: 'old' }]);
  });

  it('refuses what could not run', async () => {
    class Unhandled extends DomainCommand {}
    const refusal = (command, options) => scheduler.schedule(command, options).catch((error) => error);
    expect(await refusal(remind({ about: 5 }), { afterMs: 1 })).toMatchObject({
      errors: { about: [expect.any(String)] },
    });
    expect(await refusal(new Unhandled(), { afterMs: 1 })).toMatchObject({ code: 'unknown-command' });
    expect((await refusal(remind({ about: '', note: 'x' }), { afterMs: 1 })).message).toMatch(/no subject/);
    expect((await refusal(remind({ since: new Unhandled() }), { afterMs: 1 })).message).toMatch(
      /plain object/,
    );
    const times = [undefined, {}, { at: new Date(NaN) }, { at: '2030' }, { afterMs: -1 }, { afterMs: 1e18 }];
    const keys = ['', '\0', 'k'.repeat(2001), null].map((key) => ({ afterMs: 1, key }));
    for (const options of [...times, ...keys, { at: new Date(), afterMs: 1 }])
      expect(await refusal(remind(), options)).toMatchObject({ code: 'invalid' });
    expect(await waiting()).toEqual([]);
  });

  it('keeps the last word on each key, within a transaction and across them', async () => {
    const step = fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.option(fc.nat(1000), { freq: 2 }));
    const model = new Map<string, number>();
    const property = fc.asyncProperty(fc.array(step, { maxLength: 5 }), async (steps) => {
      await commands.transaction(async () => {
        for (const [key, afterMs] of steps)
          await (afterMs === null ? scheduler.cancel(key) : scheduler.schedule(remind(), { key, afterMs }));
      });
      for (const [key, afterMs] of steps)
        if (afterMs === null) model.delete(key);
        else model.set(key, afterMs);
      expect((await waiting()).map(({ key, dueAt }) => [key, +dueAt - +clock.now()])).toEqual(
        [...model].sort(),
      );
    });
    await fc.assert(property, { seed: 4, numRuns: 30 });
  });

  it('lets a command schedule its successor under its own key', async () => {
    script.before = () => scheduler.schedule(remind(), { key: 'daily', afterMs: 10 });
    await scheduler.schedule(remind(), { key: 'daily', afterMs: 10 });
    expect([await pass(10), await pass(10)]).toEqual([1, 1]);
    expect(await waiting()).toMatchObject([{ key: 'daily', attempts: 0 }]);
  });

  it('undoes a run that a cancellation overtakes', async () => {
    const key = await scheduler.schedule(remind(), { afterMs: 0 });
    const finish = await heldRun();
    await scheduler.cancel(key);
    await finish();
    expect([await events(), await waiting()]).toEqual([[], []]);
  });

  it('undoes a run that a replacement overtakes, and keeps the replacement', async () => {
    const key = await scheduler.schedule(remind(), { afterMs: 0 });
    const finish = await heldRun();
    await scheduler.schedule(remind(), { afterMs: 50, key });
    await finish();
    expect(await events()).toEqual([]);
    expect(await waiting()).toMatchObject([{ key, attempts: 0, error: null }]);
  });

  it('commits one of two runs when a lease has run out', async () => {
    await scheduler.schedule(remind(), { afterMs: 0 });
    const finish = await heldRun();
    expect([await pass(5999), await pass(1)]).toEqual([0, 1]);
    await finish();
    expect(await events()).toHaveLength(1);
  });

  it('backs off after a fault, keeps the command with its error, and retries on request', async () => {
    script.before = () => Promise.reject(new Error('The mail\0server is away'));
    const key = await scheduler.schedule(remind(), { afterMs: 0 });
    await expect(operator.retry(key)).rejects.toMatchObject({ code: 'not-failed' });
    const attempts: number[] = [];
    for (const ms of [0, 999, 1, 1999, 1, 1e9]) attempts.push(await pass(ms));
    expect(attempts).toEqual([1, 0, 1, 0, 1, 0]);
    expect((await operator.list({ status: 'failed' })).items).toMatchObject([
      {
        key,
        attempts: 3,
        nextAttemptAt: null,
        error: { code: 'internal-error', message: 'The mail server is away' },
      },
    ]);
    expect((await operator.list({ status: 'pending' })).items).toEqual([]);

    script.before = undefined;
    await operator.retry(key);
    await operator.runDue();
    expect(await events()).toHaveLength(1);
    await expect(operator.retry(key)).rejects.toMatchObject({ code: 'not-scheduled' });
    await expect(operator.cancel(key)).rejects.toMatchObject({ code: 'not-scheduled' });
  });

  it('tries a refused command once', async () => {
    script.before = () => Promise.reject(new DomainError('closed', 'It is closed.'));
    await scheduler.schedule(remind(), { afterMs: 0 });
    expect([await pass(0), await pass(1e9)]).toEqual([1, 0]);
    expect(await waiting()).toMatchObject([{ status: 'failed', error: { code: 'closed' } }]);
  });

  it('gives up on a command whose attempts never end', async () => {
    await scheduler.schedule(remind(), { afterMs: 0 });
    const finishes: (() => Promise<number>)[] = [];
    for (let attempt = 0; attempt < 3; attempt++, clock.advance(6000)) finishes.push(await heldRun());
    await operator.runDue();
    expect(await waiting()).toMatchObject([{ status: 'failed', error: { code: 'attempts-used-up' } }]);
    for (const finish of finishes) await finish();
    expect(await events()).toHaveLength(1);
  });

  it('lists by key, in pages', async () => {
    for (const key of ['b%', 'é', 'a', 'bz', 'Z']) await scheduler.schedule(remind(), { afterMs: 1, key });
    const keys = async (filter, options = {}) =>
      (await operator.list(filter, options)).items.map(({ key }) => key);
    const { next } = await operator.list({}, { limit: 2 });
    expect(await keys({}, { limit: 2 })).toEqual(['Z', 'a']);
    expect(await keys({}, { cursor: next })).toEqual(['b%', 'bz', 'é']);
    expect(await keys({ keyPrefix: 'b%' })).toEqual(['b%']);
    expect(await keys({ key: 'a', name: 'Remind' })).toEqual(['a']);
    expect(await keys({ name: 'Write' })).toEqual([]);
    await expect(keys({ status: 'done' })).rejects.toMatchObject({ code: 'invalid' });
  });

  it('hides secrets, and loses personal data with its subject', async () => {
    await withMetadata({ search: 'left-handed' }, async () => {
      await scheduler.schedule(remind({ note: 'left-handed', token: 'hunter2' }), { afterMs: 1, key: 'a' });
    });
    await scheduler.schedule(Write.of({ about, email: 'ann@example.com' }), { afterMs: 1, key: 'b' });
    expect((await waiting())[0].data).toEqual({ about, note: 'left-handed', token: '[filtered]' });
    if (kind !== 'memory') {
      const stored = JSON.stringify(await query(database.url, 'SELECT * FROM annals.scheduled_commands'));
      expect(stored).toContain(about);
      expect(stored).not.toMatch(/left-handed|hunter2|ann@/);
    }

    await host.get(PersonalData).erase(about);
    const seen = (script.before = jest.fn());
    await pass(1);
    expect(seen.mock.calls).toMatchObject([[{ note: null, token: 'hunter2' }]]);
    expect(await waiting()).toMatchObject([
      {
        key: 'b',
        status: 'failed',
        data: { email: null },
        erased: ['email'],
        error: { code: 'subject-erased' },
      },
    ]);
    await expect(scheduler.schedule(remind({ note: 'x' }), { afterMs: 1 })).rejects.toMatchObject({
      code: 'subject-erased',
    });
  });

  it('keeps personal data out of stored errors', async () => {
    script.before = ({ email }) => Promise.reject(new DomainError('no', `Not for ${email ?? 'Ann Lee'}`));
    await scheduler.schedule(Write.of({ about, email: 'ann@example.com' }), { afterMs: 0, key: 'a' });
    await scheduler.schedule(remind({ note: 'a note' }), { afterMs: 0, key: 'b' });
    await operator.runDue();
    const messages = async () => (await waiting()).map(({ error }) => error?.message);
    expect(await messages()).toEqual(['[filtered]', 'Not for Ann Lee']);
    await host.get(PersonalData).erase(about);
    expect(await messages()).toEqual(['[filtered]', '[filtered]']);
  });

  if (kind !== 'memory') {
    it('schedules and cancels in the one round trip of the commit', async () => {
      const spies = (['commit', 'send', 'query', 'begin'] as const).map((method) =>
        jest.spyOn(host.get(Database), method),
      );
      await commands.transaction(async () => {
        await scheduler.schedule(remind(), { afterMs: 1 });
        await scheduler.cancel('other');
      });
      expect(spies.map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0, 0]);
      jest.restoreAllMocks();
      expect(await waiting()).toHaveLength(1);
    });
  }
});

import { describe, expect, it } from '@jest/globals';
import { EventsHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { eventually } from '../../support/eventually.js';
import { itWith } from '../../support/installed.js';
import { startPgBouncer } from '../subscriptions/pgbouncer.js';
import { CountedTally, NAME, node, openTransaction, Sold, UNBUILT } from './tallies.js';

const code = (name: string) => expect.objectContaining({ code: name });

it('goes step by step, and leaves the live table alone until the last', async () => {
  const old = await node(1);
  await old.sellMany(3, 4);
  const next = await node(2, old.url, { ...UNBUILT, replayIndexes: ['by_sales'] });
  const { projections } = next;
  const indexes = async () =>
    (
      await old.sql(
        `SELECT indexname FROM pg_indexes WHERE schemaname LIKE 'annals_shadow%' AND indexname LIKE 'by%' ORDER BY 1`,
      )
    ).map(({ indexname }) => indexname);

  expect(await next.status()).toMatchObject({
    codeVersion: 2,
    outdated: true,
    state: 'inline',
    live: { version: 1 },
  });
  await expect(projections.replay(NAME)).rejects.toEqual(code('rebuild-out-of-order'));
  await projections.prepare(NAME);
  expect(await indexes()).toEqual(['by_sales']);
  await expect(projections.complete(NAME)).rejects.toEqual(code('rebuild-out-of-order'));
  await projections.replay(NAME);
  await old.sell('late', 7);
  await projections.catchUp(NAME);
  await projections.optimize(NAME);
  expect(await indexes()).toEqual(['by_sales', 'by_total']);
  expect((await next.status()).shadow).toEqual({ version: 2, stage: 'optimized', position: 13 });
  await old.sell('later', 8);
  await old.expectRight();

  await projections.complete(NAME);
  await next.sell('till-0', 9);
  await next.expectRight();
  expect(await next.status()).toMatchObject({
    state: 'inline',
    outdated: false,
    busy: false,
    error: null,
    shadow: null,
    archive: { version: 1, position: 14 },
  });
  await expect(next.sql('DELETE FROM shop.tallies')).rejects.toThrow(/read model/);
  expect(await projections.rebuild()).toEqual([]);
  await expect(old.projections.rebuild([NAME])).rejects.toEqual(code('projection-outdated'));
});

it('rebuilds an empty log, then twice in a row, on a single connection and without side effects', async () => {
  let delivered = 0;
  @EventsHandler(Sold)
  class Counter {
    handle() {
      delivered++;
    }
  }
  const one = await node(1, undefined, { typeorm: { poolSize: 1 }, parallel: true, providers: [Counter] });
  expect(await one.projections.rebuild([NAME])).toEqual([NAME]);
  await one.sellMany(5, 3);
  await one.projections.rebuild([NAME]);
  await one.projections.rebuild([NAME], { workers: 3, batchSize: 4 });
  await one.expectRight();
  expect([delivered, await one.schemas()]).toEqual([15, ['archive']]);
});

it('rebuilds under constant writes', async () => {
  const one = await node(1, undefined, { parallel: true });
  await one.sellMany(10, 100);
  const selling = one.keepSelling('busy');
  for (const workers of [1, 4]) await one.projections.rebuild([NAME], { workers, batchSize: 200 });
  expect(await selling.stop()).toBeGreaterThan(3);
  await one.expectRight();
});

describe('a rebuild that stops halfway', () => {
  it('resumes where it was, with any number of workers, and reports its progress', async () => {
    const old = await node(1);
    await old.sellMany(6, 10);
    const next = await node(2, old.url, { ...UNBUILT, parallel: true });
    const stop = new AbortController();
    const onProgress = ({ events }) => events >= 20 && stop.abort(new Error('enough'));
    await expect(
      next.projections.rebuild([], { batchSize: 10, workers: 3, signal: stop.signal, onProgress }),
    ).rejects.toThrow('enough');
    expect(await next.status()).toMatchObject({ busy: false, error: null, shadow: { position: 20 } });

    const seen: any[] = [];
    await next.projections.rebuild([], { workers: 2, onProgress: (progress) => seen.push(progress) });
    expect(seen.findLast(({ step }) => step === 'replay')).toMatchObject({
      events: 40,
      position: 60,
      target: 60,
      secondsLeft: 0,
    });
    expect([...new Set(seen.map(({ step }) => step))]).toEqual([
      'prepare',
      'replay',
      'optimize',
      'catch-up',
      'complete',
    ]);
    await next.expectRight();
  });

  it('counts nothing twice when only some workers had committed', async () => {
    const old = await node(1);
    for (let round = 0; round < 2; round++) await old.sellMany(8, 2);
    let broken = true;
    const before = (_, { event }) => {
      if (broken && event.streamId === 'till-3')
        throw Object.assign(new Error('deadlock'), { severity: 'ERROR', code: '40P01' });
    };
    const next = await node(2, old.url, { ...UNBUILT, parallel: true, before });
    await expect(next.projections.rebuild([], { workers: 4, batchSize: 16 })).rejects.toThrow('deadlock');
    const [{ checkpoints }] = await old.sql(
      `SELECT checkpoints FROM annals.projection_copies WHERE slot = 'shadow'`,
    );
    expect(checkpoints.sort()).toEqual(['0', '16', '16', '16']);
    broken = false;
    await next.projections.rebuild([], { workers: 3 });
    await next.expectRight();
  });

  it('is taken over once its operator has fallen silent, and that one is fenced off', async () => {
    const old = await node(1);
    await old.sellMany(3, 10);
    const [first, second] = [await node(2, old.url, UNBUILT), await node(2, old.url, UNBUILT)];
    await first.projections.prepare(NAME);
    let stolen;
    const onProgress = ({ events }) => {
      if (events === 1)
        stolen = old.sql(
          `UPDATE annals.projections SET operator = gen_random_uuid(), operator_until = now() + '1s'`,
        );
    };
    const slow = await node(2, old.url, {
      ...UNBUILT,
      before: () => new Promise((resolve) => setTimeout(resolve, 200)),
    });
    await expect(slow.projections.replay(NAME, { batchSize: 1, onProgress })).rejects.toEqual(
      code('rebuild-taken-over'),
    );
    await stolen;
    await second.projections.rebuild();
    await second.expectRight();
  });
});

it.each([
  ['its handler', ({ amount }) => amount === 13 && Promise.reject(new Error('unlucky')), /unlucky/],
  [
    'PostgreSQL',
    ({ amount }, { rows }) => amount === 13 && rows.insert(CountedTally, { id: 'till-0' }),
    /duplicate key/,
  ],
])(
  'names the event that %s refuses, leaves the live table, and starts over when mended',
  async (_, before, reason) => {
    const old = await node(1);
    await old.sellMany(2, 5);
    await old.sell('culprit', 12, 13, 14);
    const broken = await node(2, old.url, { ...UNBUILT, before });
    const error = await broken.projections.rebuild([], { batchSize: 7 }).catch((thrown) => thrown);
    expect(error).toMatchObject({
      code: 'projection-failed',
      message: expect.stringMatching(/shop.Sold .*version 2 of "culprit"/),
    });
    expect(error.message).toMatch(reason);
    expect(await old.status()).toMatchObject({
      state: 'inline',
      error: error.message,
      shadow: { stage: 'failed' },
    });
    await old.expectRight();

    let replayed = 0;
    await (await node(2, old.url, { before: () => replayed++ })).expectRight();
    expect(replayed).toBe(13);
  },
);

it('has one operator for a projection, who can be watched and aborted from another node', async () => {
  const old = await node(1);
  await old.sellMany(4, 250);
  const slow = await node(2, old.url, {
    ...UNBUILT,
    before: () => new Promise((resolve) => setTimeout(resolve, 100)),
  });
  const other = await node(2, old.url, UNBUILT);
  const running = slow.projections.rebuild([], { batchSize: 1 }).catch((error) => error);
  await eventually(async () =>
    expect(await old.status()).toMatchObject({ busy: true, progress: { step: 'replay' } }),
  );
  await expect(other.projections.rebuild()).rejects.toEqual(code('rebuild-in-progress'));

  expect(await old.projections.abort(NAME)).toBe(true);
  expect(await running).toEqual(code('rebuild-aborted'));
  expect([await old.schemas(), await old.projections.abort(NAME)]).toEqual([[], false]);
  await old.expectRight();
});

describe('the cut-over', () => {
  async function ready() {
    const old = await node(1);
    await old.sellMany(2, 3);
    const next = await node(2, old.url, UNBUILT);
    for (const step of ['prepare', 'replay', 'optimize'] as const) await next.projections[step](NAME);
    return { old, next };
  }

  it('waits for a write in flight, and applies it once, by the new version', async () => {
    const { old, next } = await ready();
    const runner = old.host.get(DataSource).createQueryRunner();
    await runner.startTransaction();
    await old.commands.transaction(() => old.sell('in-flight', 5), { join: runner.manager });
    await old.sell('overtaking', ...Array(700).fill(1));
    await expect(next.projections.complete(NAME, { timeoutMs: 200 })).rejects.toEqual(
      code('projection-blocked'),
    );
    const completing = next.projections.complete(NAME);
    await old.sell('meanwhile', 6);
    await runner.commitTransaction().finally(() => runner.release());
    await completing;
    await next.expectRight();
  });

  it('lets readers and writers pass while a long reader holds the table', async () => {
    const { old, next } = await ready();
    const end = await openTransaction(old.url, 'SELECT FROM shop.tallies');
    let done = false;
    const completing = next.projections.complete(NAME).then(() => (done = true));
    const waiting = `SELECT FROM pg_locks JOIN pg_database ON database = oid AND datname = current_database() WHERE NOT granted`;
    try {
      await eventually(async () => expect(await old.sql(waiting)).not.toEqual([]));
      for (let sale = 0; sale < 10; sale++) {
        await old.sell('passing', 1);
        await old.expectRight();
      }
      expect(done).toBe(false);
    } finally {
      await end();
    }
    await completing;
    await next.expectRight();
  });
});

it('rolls back to the archived version, caught up, and forward again', async () => {
  const old = await node(1);
  await expect(old.projections.rollback(NAME)).rejects.toEqual(code('no-archive'));
  await old.sellMany(2, 3);
  const next = await node(2, old.url);
  await next.sell('since', 4, 5);
  await expect(next.projections.rollback(NAME)).rejects.toEqual(code('rollback-needs-old-code'));
  await old.projections.rollback(NAME);
  await old.sell('since', 6);
  await old.expectRight();
  expect(await old.status()).toMatchObject({
    state: 'inline',
    live: { version: 1 },
    archive: { version: 2 },
  });
  await next.projections.rollback(NAME);
  await next.expectRight();
  expect(await next.schemas()).toEqual(['archive']);
});

it('refuses unknown names, bad options and a call inside a command', async () => {
  const one = await node(1);
  await expect(one.projections.rebuild([NAME, 'nope'])).rejects.toThrow(
    /no projection named "nope". It has shop.tallies/,
  );
  await expect(one.projections.abort('nope')).rejects.toEqual(code('unknown-projection'));
  await expect(one.projections.rebuild([], { workers: 0 })).rejects.toThrow(/workers must be a whole number/);
  await expect(one.commands.transaction(() => one.projections.prepare(NAME))).rejects.toEqual(
    code('rebuild-in-command'),
  );
  await expect(node(2, one.url, { replayIndexes: ['typo'] })).rejects.toThrow(/has the index "typo"/);
  expect(await one.schemas()).toEqual([]);
});

itWith('pgbouncer')(
  'has one operator, and goes through a deploy, behind PgBouncer in transaction mode',
  async () => {
    const direct = await node(1);
    await direct.sellMany(4, 250);
    const { url, stop } = await startPgBouncer(direct.url);
    const options = { preparedStatements: false, projections: { buildAtStart: false } };
    const slow = await node(2, url, {
      options,
      before: () => new Promise((resolve) => setTimeout(resolve, 100)),
    });
    const [old, next] = [await node(1, url, { options }), await node(2, url, { options, parallel: true })];
    const selling = old.keepSelling('busy');
    try {
      const running = slow.projections.rebuild([], { batchSize: 1 }).catch((error) => error);
      await eventually(async () => expect((await old.status()).busy).toBe(true));
      await expect(next.projections.rebuild()).rejects.toEqual(code('rebuild-in-progress'));
      await slow.host.close();
      expect(await running).toEqual(code('shutting-down'));
      await next.projections.rebuild();
      await selling.stop();
      await eventually(() => next.expectRight());
    } finally {
      for (const { host } of [slow, old, next]) await host.close();
      await stop();
    }
  },
);

import { describe, expect, it } from '@jest/globals';
import { DataSource } from 'typeorm';
import { EventLog, Subscriptions } from '../../../src/event-sourcing/index.js';
import { eventually } from '../../support/eventually.js';
import { openStore } from '../transfer/stores.js';
import { NAME, node, Sold, UNBUILT } from './tallies.js';

const BACKGROUND = { background: true };
const caughtUp = ({ host }) => host.get(Subscriptions).waitFor(NAME, undefined, { timeoutMs: 30_000 });
const inlineAgain = (one) => eventually(async () => expect((await one.status()).state).toBe('inline'));

describe('a rolling deploy', () => {
  it('takes commands on old and new code, and ends right and inline', async () => {
    const old = await node(1);
    await old.sellMany(3, 50);
    const before = old.keepSelling('old');
    let replayed = 0;
    const count = { before: (_, { event }) => event.streamId === 'till-0' && replayed++ };
    const [next] = await Promise.all([node(2, old.url, count), node(2, old.url, count)]);
    expect(replayed).toBe(50);
    const after = next.keepSelling('new');
    const sold = before.count();
    await eventually(() => expect(Math.min(before.count() - sold, after.count())).toBeGreaterThan(20));
    expect((await next.status()).state).toBe('following');

    for (const [index, one] of [old, next].entries()) {
      await one.sell('mine', 1);
      expect(await one.totals()).toContainEqual({ id: 'mine', total: 2 * (index + 1) });
    }
    await before.stop();
    await old.host.close();
    await inlineAgain(next);
    await after.stop();
    await next.expectRight();
  });

  it('lets old code start and write while no new node runs, and catches up before the next one serves', async () => {
    const first = await node(2);
    await first.host.close();
    const old = await node(1, first.url, { typeorm: { poolSize: 1 } });
    await old.host
      .get(DataSource)
      .transaction((join) => old.commands.transaction(() => old.sell('a', 1, 2), { join }));
    expect(await old.totals()).toEqual([]);
    await (await node(2, first.url)).expectRight();
  });

  it('misses no event of a node that lacks the projection', async () => {
    const without = await openStore({});
    const one = await node(1, without.url);
    await without.host.get(EventLog).append({ type: 'till', id: 'a' }, new Sold(3));
    await without.host.close();
    await inlineAgain(one);
    expect(await one.totals()).toEqual([{ id: 'a', total: 3 }]);
  });
});

describe('a background projection', () => {
  it('follows on two nodes, through a rebuild, applying each event once', async () => {
    const one = await node(1, undefined, BACKGROUND);
    const two = await node(1, one.url, BACKGROUND);
    const selling = [one.keepSelling('one'), two.keepSelling('two')];
    await eventually(async () => expect(await one.totals()).toHaveLength(6));
    await two.projections.rebuild([NAME]);
    for (const each of selling) await each.stop();
    await caughtUp(one);
    await one.expectRight();
    expect((await one.status()).state).toBe('following');
    await expect(one.host.get(Subscriptions).reset(NAME)).rejects.toThrow(/projections rebuild/);
  });

  it('fails no command, stops at the event, and goes on after a new version is deployed', async () => {
    const before = ({ amount }) => amount === 13 && Promise.reject(new Error('unlucky'));
    const old = await node(1, undefined, { ...BACKGROUND, before });
    await old.sell('a', 1, 13, 2);
    await eventually(async () =>
      expect(JSON.stringify(await old.host.get(Subscriptions).statusOf(NAME))).toMatch(/unlucky/),
    );
    expect(await old.totals()).toEqual([{ id: 'a', total: 1 }]);
    const next = await node(2, old.url, BACKGROUND);
    await old.sell('a', 13);
    await caughtUp(next);
    await next.expectRight();
  });

  it('can become inline and back without a replay', async () => {
    let applied = 0;
    const before = () => applied++;
    let url;
    for (const background of [false, true, false]) {
      const one = await node(1, url, { ...UNBUILT, background, before });
      url = one.url;
      if (!background) await inlineAgain(one);
      await one.sell('a', 1, 2);
      if (background) await caughtUp(one);
      await one.expectRight();
      expect(await one.sql('SELECT name FROM annals.subscriptions')).toEqual(
        background ? [{ name: NAME }] : [],
      );
      await one.host.close();
    }
    expect(applied).toBe(6);
  });
});

import { afterAll, expect, it } from '@jest/globals';
import { Projections } from '../../src/event-sourcing/index.js';
import { openStore } from '../event-sourcing/transfer/stores.js';
import { stopPrograms } from '../support/process.js';
import { annals } from './annals.js';
import { history, tallies } from './fixtures/tally.js';

const SLOW = 300_000;
const V2 = { VERSION: '2' };
afterAll(stopPrograms);

/** 2,000 events that the live table lacks, so that it shows whether a rebuild has replaced it. */
async function storeWithHistory() {
  const store = await openStore(tallies(1));
  await store.sql(history(20, 100));
  return {
    ...store,
    status: () => store.host.get(Projections).statusOf('tallies'),
    rows: () => store.sql(`SELECT to_jsonb(t) - 'id' AS row, count(*)::int FROM bank.tallies t GROUP BY 1`),
  };
}

it(
  'resumes a rebuild after Ctrl-C and after SIGKILL, and applies each event once',
  async () => {
    const { url, status, rows } = await storeWithHistory();
    const rebuild = 'projections rebuild --batch-size 50';

    const stopped = await annals(url, rebuild, { ...V2, SIGNAL: 'SIGINT', SIGNAL_AT: '25' });
    expect(stopped).toMatchObject({ code: 1, stderr: expect.stringMatching(/Stopped.*again/) });
    const afterStop = await status();
    expect(afterStop).toMatchObject({ busy: false, error: null });
    // Folding runs ahead of writing, so it is open which batch was the last to be stored.
    const first = afterStop.shadow!.position;
    expect(first).toBeGreaterThan(0);
    expect(first).toBeLessThan(1000);

    const killed = await annals(url, `${rebuild} --workers 3`, { ...V2, SIGNAL: 'SIGKILL', SIGNAL_AT: '50' });
    expect(killed.signal).toBe('SIGKILL');
    const afterKill = await status();
    expect(afterKill).toMatchObject({ live: { version: 1 }, shadow: { version: 2 } });
    const second = afterKill.shadow!.position;
    expect(second).toBeGreaterThan(first);
    expect(second).toBeLessThan(1000);
    expect(await rows()).toEqual([]);

    const resumed = await annals(url, `${rebuild} --workers 3 --json`, V2);
    expect(resumed).toMatchObject({ code: 0, stdout: '{"rebuilt":["tallies"]}\n' });
    const left = (2000 - second).toLocaleString('en-US');
    expect(resumed.stderr).toContain(`tallies replay 100%, ${left} events, `);
    expect(resumed.stderr).not.toContain('\r');
    expect(await rows()).toEqual([{ row: { deposits: 100, total: 5050, largest: 100 }, count: 20 }]);
  },
  SLOW,
);

it(
  'rebuilds step by step, and rolls back with the old code',
  async () => {
    const store = await storeWithHistory();
    const step = async (name: string, env: Record<string, string> = V2) =>
      JSON.parse((await annals(store.url, `projections ${name} tallies --json`, env)).stdout).projection;

    expect(await step('prepare')).toMatchObject({ shadow: { stage: 'prepared', position: 0 } });
    expect(await step('replay')).toMatchObject({ shadow: { stage: 'replayed', position: 2000 } });
    await store.openAccount('new', 7);
    expect((await annals(store.url, 'projections status', V2)).stdout.split('\n')).toEqual([
      'name     state   code  live  shadow                        archive',
      'tallies  inline  v2    v1    v2 replayed, at 2000 of 2002  -',
      'tallies: its version is not built yet. Run: annals projections rebuild tallies',
      '',
    ]);
    expect(await step('catch-up')).toMatchObject({ shadow: { position: 2002 } });
    expect(await step('optimize')).toMatchObject({ shadow: { stage: 'optimized' } });
    expect(await step('complete')).toMatchObject({ live: { version: 2 }, archive: { version: 1 } });
    expect(await store.rows()).toHaveLength(2);
    expect(await step('rollback', {})).toMatchObject({ live: { version: 1 }, archive: { version: 2 } });
    expect(await store.rows()).toEqual([{ row: { deposits: 1, total: 7 }, count: 1 }]);
  },
  SLOW,
);

it(
  'aborts, names what is wrong with a command, and reports the rows that a replay would make',
  async () => {
    const { url, host, status } = await storeWithHistory();
    await host.get(Projections).prepare('tallies');
    expect((await annals(url, 'projections abort tallies')).stdout).toMatch(/^Dropped the shadow tables/);
    for (const [line, error] of [
      ['rebuild talies', /no projection named "talies". It has tallies/],
      ['rebuild tallies --workers 0', /workers.*from 1 to 32/],
      ['prepare tallies --workers 3', /unknown option '--workers'/],
      ['replay tallies --batch-size many', /--batch-size.*whole number/],
    ] as const) {
      const outcome = await annals(url, `projections ${line}`);
      expect(outcome).toMatchObject({ code: 1, stderr: expect.stringMatching(error) });
    }
    expect(await status()).toMatchObject({ shadow: null, archive: null });

    const { code, stdout } = await annals(url, 'verify');
    expect(code).toBe(1);
    expect(stdout).toContain('projections  tallies  The row {"id": "old-1"} of bank.tallies is missing.\n');
    expect(stdout).toContain('projections: 20 mismatches');
  },
  SLOW,
);

import { afterAll, expect, it } from '@jest/globals';
import { setTimeout as sleep } from 'node:timers/promises';
import { createDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { startApp, stopPrograms } from '../support/process.js';
import { annals } from './annals.js';
import { history } from './fixtures/tally.js';

const database = await createDatabase();
afterAll(async () => {
  await stopPrograms();
  await database.drop();
});

const start = (VERSION: string) =>
  startApp({ HOST_DATABASE: database.url, VERSION }, { file: 'test/rebuilds/fixtures/node.ts' });

const LIVE = `SELECT version, checkpoints IS NULL AS inline FROM annals.projection_copies WHERE slot = 'live'`;
const becomes = (state: object) =>
  eventually(async () => expect(await query(database.url, LIVE)).toEqual([state]));

/** Clients that deposit 1, 2, 3 and so on, so that a lost or repeated event shows in any row that they read. */
class Traffic {
  readonly problems: string[] = [];
  readonly accounts = ['a', 'b', 'c', 'd'].map((id) => ({ id, sent: 0, acknowledged: 0, seen: 0 }));
  /** Whether a read must show every write that was acknowledged before it. */
  inline = true;
  private running = true;
  private readonly loops: Promise<void>[];

  constructor(public nodes: { url: string }[]) {
    this.loops = this.accounts.flatMap((account) => [
      this.repeat(account, (url) => this.write(url, account)),
      this.repeat(account, (url) => this.read(url, account)),
    ]);
  }

  /** Waits until each client has been to each node several times. Requests to former nodes are over by then. */
  async flows() {
    const before = this.accounts.map(({ acknowledged }) => acknowledged);
    await eventually(() => {
      if (this.problems.length === 0)
        this.accounts.forEach(({ seen }, index) => expect(seen).toBeGreaterThan(before[index] + 10));
    }, 60_000);
    expect(this.problems).toEqual([]);
  }

  async stop() {
    this.running = false;
    await Promise.all(this.loops);
  }

  private async repeat({ id }, request: (url: string) => Promise<void>) {
    for (let turn = 0; this.running; turn++, await sleep(10)) {
      const { url } = this.nodes[turn % this.nodes.length];
      await request(`${url}/${id}`).catch((error) => this.problems.push(`${id}: ${error.message}`));
    }
  }

  private async write(url: string, account) {
    const amount = account.sent++;
    const headers = { 'content-type': 'application/json' };
    await answerOf(await fetch(url, { method: 'POST', headers, body: JSON.stringify({ amount }) }));
    account.acknowledged = amount;
  }

  private async read(url: string, account) {
    const atLeast = this.inline ? account.acknowledged : 0;
    const { deposits, total, largest = deposits } = await answerOf(await fetch(url));
    expect({ total, largest }).toEqual({ total: (deposits * (deposits + 1)) / 2, largest: deposits });
    expect(deposits).toBeGreaterThanOrEqual(Math.max(atLeast, account.seen));
    expect(deposits).toBeLessThanOrEqual(account.sent);
    account.seen = deposits;
  }
}

async function answerOf(response: Response): Promise<any> {
  if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
  return response.json();
}

it('takes two busy nodes through a rebuild and a new version with no failed request and no wrong row', async () => {
  const [first, second] = await Promise.all([start('1'), start('1')]);
  await becomes({ version: 1, inline: true });
  await query(database.url, history(50, 100));
  const traffic = new Traffic([first, second]);
  try {
    await traffic.flows();
    const rebuild = await annals(database.url, 'projections rebuild tallies --batch-size 200');
    expect(rebuild).toMatchObject({ code: 0, stdout: 'Rebuilt tallies.\n' });
    await traffic.flows();

    traffic.inline = false;
    const third = await start('2');
    traffic.nodes = [second, third];
    await traffic.flows();
    await first.stop();
    await becomes({ version: 2, inline: false });
    expect(await annals(database.url, 'verify', { VERSION: '2' })).toMatchObject({
      code: 0,
      stdout: expect.not.stringContaining('skipped'),
    });

    const fourth = await start('2');
    traffic.nodes = [third, fourth];
    await traffic.flows();
    await second.stop();
    await becomes({ version: 2, inline: true });
    traffic.inline = true;
    await traffic.flows();
    expect([first, second, third, fourth].map(({ stderr }) => stderr).join('')).toBe('');
  } finally {
    await traffic.stop();
  }

  expect(traffic.problems).toEqual([]);
  const rowOf = (id: string, n: number) => ({ id, deposits: n, total: (n * (n + 1)) / 2, largest: n });
  const expected = [
    ...traffic.accounts.map(({ id, acknowledged }) => rowOf(id, acknowledged)),
    ...Array.from({ length: 50 }, (_, index) => rowOf(`old-${index + 1}`, 100)),
  ];
  expect(new Set(await query(database.url, 'SELECT * FROM bank.tallies'))).toEqual(new Set(expected));
}, 300_000);

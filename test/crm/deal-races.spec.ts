import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { OpenDeal } from '../../src/crm/deal/open-deal.js';
import { Commands } from '../../src/event-sourcing/index.js';
import { openApp, type App } from '../support/app.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { salesOf } from './sales.js';

const ROUNDS = 12;
let one: App, two: App;

beforeAll(async () => {
  one = await openApp();
  two = await openApp({ DATABASE_URL: one.databaseUrl });
});
afterAll(async () => {
  await two.close();
  await one.close();
});

/** Runs a round many times, with the nodes taking turns in the two parts. */
async function rounds(round) {
  for (let n = 0; n < ROUNDS; n++) await (n % 2 ? round(one.admin, two.admin) : round(two.admin, one.admin));
}

const outcomes = async (...requests) =>
  (await Promise.all(requests)).map(({ body }) => body.code ?? 'ok').join();

it('removes a stage or moves a deal into it, never both', () =>
  rounds(async (here, there) => {
    const { pipelinePath, stages, open } = await salesOf(here);
    const deal = await open();
    expect(['ok,stage-not-empty', 'invalid,ok']).toContain(
      await outcomes(
        here.post(`/api/deals/${deal.id}/move`, { stageId: stages[1] }),
        there.delete(`${pipelinePath}/stages/${stages[1]}`),
      ),
    );
    const board = await there.ok('GET', `${pipelinePath}/board`);
    expect(board.stages.flatMap(({ deals }) => deals)).toHaveLength(1);
  }));

it('archives a customer or opens a deal for it, never both', () =>
  rounds(async (here, there) => {
    const { customerId, fields } = await salesOf(here);
    expect(['ok,customer-has-open-deals', 'customer-archived,ok']).toContain(
      await outcomes(here.post('/api/deals', fields), there.delete(`/api/customers/${customerId}`)),
    );
  }));

it('archives a customer or reopens its deal, never both', () =>
  rounds(async (here, there) => {
    const { customerId, open, act } = await salesOf(here);
    const deal = await act(await open(), 'win');
    expect(['ok,customer-has-open-deals', 'customer-archived,ok']).toContain(
      await outcomes(here.post(`/api/deals/${deal.id}/reopen`), there.delete(`/api/customers/${customerId}`)),
    );
  }));

it('leaves no follow-up waiting on a deal that was closed meanwhile', async () => {
  await rounds(async (here, there) => {
    const { id: dealId } = await (await salesOf(here)).open();
    expect(['ok,ok', 'deal-closed,ok']).toContain(
      await outcomes(
        here.post('/api/follow-ups', { dealId, text: 'Call', dueAt: '2999-01-01T00:00Z' }),
        there.post(`/api/deals/${dealId}/win`),
      ),
    );
  });
  await eventually(async () => expect(await one.admin.all('/api/follow-ups?status=pending')).toEqual([]));
});

it('keeps count while both nodes move many deals between two stages, in both directions', async () => {
  const { pipelinePath, stages, open } = await salesOf(one.admin);
  const deals = await Promise.all(Array.from({ length: 16 }, (_, n) => open({ stageId: stages[n % 2] })));
  await Promise.all(
    deals.map(async ({ id }, n) => {
      const { admin } = n % 4 < 2 ? one : two;
      for (const stage of [(n + 1) % 2, n % 2, 2])
        await admin.ok('POST', `/api/deals/${id}/move`, { stageId: stages[stage] });
    }),
  );
  expect((await two.admin.delete(`${pipelinePath}/stages/${stages[2]}`)).body.detail).toContain(
    'holds 16 open deals',
  );
  for (const stage of stages.slice(0, 2)) await one.admin.ok('DELETE', `${pipelinePath}/stages/${stage}`);
});

it('loads a busy stage and a busy portfolio from snapshots, with their counts', async () => {
  const { customerId, pipelinePath, stages, fields } = await salesOf(one.admin);
  await one.nest
    .get(Commands)
    .executeAll(Array.from({ length: 110 }, () => OpenDeal.of({ ...fields, dealId: randomUUID() })));
  await eventually(async () => {
    const streams = (await query(one.databaseUrl, 'SELECT stream_id FROM annals.snapshots')).map(
      ({ stream_id }) => stream_id,
    );
    expect(streams).toEqual(expect.arrayContaining([stages[0], `crm.portfolio.${customerId}`]));
  });
  for (const path of [`${pipelinePath}/stages/${stages[0]}`, `/api/customers/${customerId}`])
    expect((await two.admin.delete(path)).body.detail).toContain('110 open deals');
});

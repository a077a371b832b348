// 16 writers send commands without a break while another process rebuilds their read model from a million
// events. The figure is the longest that a command took at the cut-over. The details give the same for the
// time before the rebuild, and for its earlier steps.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { query } from '../../query.js';
import { annalsHistory, EVENTS_PER_STREAM, sums } from '../rebuild/history.js';
import { now } from './clock.js';

const WRITERS = 16;
const STREAMS_PER_WRITER = 60;

export const unit = 'ms';
export const rounds = { quick: 1, full: 3 };
export const sides = { annals: () => import('../command/annals.js') };

export async function measure(name, { url, poolSize, quick }) {
  const streams = quick ? 20_000 : 100_000;
  const side = await (await sides[name]()).open({ url, poolSize });
  await query(url, annalsHistory(streams));
  await query(url, `SET annals.projecting = on; INSERT INTO balances ${sums(streams)}`);
  await query(url, 'VACUUM ANALYZE');
  await query(url, 'CHECKPOINT');
  const accounts = await query(url, `SELECT id FROM balances LIMIT ${WRITERS * STREAMS_PER_WRITER}`);
  const operator = fork(new URL('operator.js', import.meta.url), [url]);
  await answerOf(operator);

  const commands = [];
  let writing = true;
  const writers = Array.from({ length: WRITERS }, async (_, writer) => {
    for (let sent = 0; writing; sent++) {
      const start = now();
      await side.deposit(accounts[writer * STREAMS_PER_WRITER + (sent % STREAMS_PER_WRITER)].id, 1);
      commands.push({ start, end: now() });
    }
  });
  await sleep(2000);
  const warm = now();
  await sleep(1000);
  operator.send('rebuild');
  const { prepare, complete, done } = await answerOf(operator);
  // The first commands after a cut-over start again and plan their statements anew, which belongs to its cost.
  await sleep(500);
  writing = false;
  await Promise.all(writers);

  await check(url, side, streams * EVENTS_PER_STREAM + commands.length);
  await side.close();
  const longest = (from, to) => {
    const during = commands.filter(({ start, end }) => end > from && start < to);
    assert.ok(during.length > 0);
    return during.reduce((most, { start, end }) => Math.max(most, end - start), 0);
  };
  return {
    figure: longest(complete, done + 500),
    before: longest(warm, prepare),
    rebuilding: longest(prepare, complete),
  };
}

async function answerOf(operator) {
  const [answer] = await Promise.race([once(operator, 'message'), once(operator, 'exit').then(() => [])]);
  assert.ok(answer, 'The rebuilding process has failed.');
  return answer;
}

async function check(url, { logSql }, events) {
  const [found] = await query(
    url,
    `SELECT sum(events)::integer AS events,
            count(*) FILTER (WHERE log.total IS DISTINCT FROM balances.total)::integer AS wrong,
            (SELECT count(*)::integer FROM annals.projection_copies WHERE slot = 'archive') AS archives
     FROM (${logSql}) AS log FULL JOIN balances ON log.id::uuid = balances.id`,
  );
  assert.deepEqual(found, { events, wrong: 0, archives: 1 });
}

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { query } from './query.js';

const POOL_SIZE = 16;

/**
 * Runs a workload's sides in turn, and gives the median of each. A workload's module exports `unit`,
 * `sides` (an object keyed by side) and `measure(side, { url, poolSize, quick })`, which gives one
 * figure and throws when the side's results are wrong. It may export `rounds: { quick, full }`.
 *
 * `measure` may give `{ figure, ...details }` instead, with the details in `detailUnit`, or each in its own
 * of `detailUnits`. A detail becomes a result named `<workload>.<detail>`, of the sides that give it.
 */
export async function compare({ name, module, server, quick, signal }) {
  const {
    unit,
    detailUnit = unit,
    detailUnits = {},
    sides,
    rounds = { quick: 1, full: 3 },
  } = await import(module);
  const names = Object.keys(sides);
  const figures = Object.fromEntries(names.map((side) => [side, []]));

  for (let round = 0; round < (quick ? rounds.quick : rounds.full); round++) {
    // The order rotates, so that no side always runs on the freshest machine.
    for (const side of names.map((_, turn) => names[(turn + round) % names.length])) {
      const measured = await inFreshDatabase(server, (url) =>
        inOwnProcess({ module, side, context: { url, poolSize: POOL_SIZE, quick } }, signal),
      );
      console.error(`${name}, round ${round + 1}, ${side}: ${measured.figure.toFixed(1)} ${unit}`);
      figures[side].push(measured);
    }
  }
  const medians = (key) =>
    Object.fromEntries(
      names
        .filter((side) => key in figures[side][0])
        .map((side) => [side, Number(median(figures[side].map((round) => round[key])).toFixed(2))]),
    );
  return Object.fromEntries(
    Object.keys(figures[names[0]][0]).map((key) =>
      key === 'figure'
        ? [name, { unit, ...medians(key) }]
        : [`${name}.${key}`, { unit: detailUnits[key] ?? detailUnit, ...medians(key) }],
    ),
  );
}

async function inFreshDatabase(server, work) {
  await query(server, 'CREATE DATABASE bench');
  try {
    return await work(new URL('/bench', server).href);
  } finally {
    // This also forces a checkpoint, so no side pays for the writes of the one before.
    await query(server, 'DROP DATABASE bench WITH (FORCE)');
  }
}

async function inOwnProcess(job, signal) {
  const child = fork(new URL('run-side.js', import.meta.url), { stdio: ['ignore', 2, 2, 'ipc'], signal });
  let measured = { figure: NaN };
  child
    .on(
      'message',
      (message) =>
        (measured = typeof message === 'number' ? { figure: message } : { figure: NaN, ...message }),
    )
    .send(job);
  const [code] = await once(child, 'close');
  if (code !== 0 || !Object.values(measured).every(Number.isFinite))
    throw new Error(`The ${job.side} side failed; see above.`);
  return measured;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

import { until } from '../until.js';
import { acknowledgedOnce, onlyExpectedErrors, refusedNever } from './commands.js';
import { moneyConserved, neverStale, oneOwnerPerName } from './history.js';
import { READ_MODELS, wrongRows } from './read-models.js';
import { everyEventSeen, everyWireArrivedOnce } from './subscribers.js';

/** Each yields its violations. All but `verify` read the tables with plain SQL, and use nothing of Annals. */
const CHECKS = {
  acknowledged: ['every acknowledged command is stored exactly once', acknowledgedOnce],
  refused: ['no refused command is stored', refusedNever],
  money: ['money is conserved, and no account is overdrawn', moneyConserved],
  stale: ['no decision rests on stale state', neverStale],
  names: ['no name ever has two owners', oneOwnerPerName],
  subscriber: ['the subscriber saw each of its events once, in order', everyEventSeen],
  process: ['the process manager and its timers paid each wire once', everyWireArrivedOnce],
  'read-models': [
    'every read model equals replay',
    (evidence) => [...evidence.rebuilds.wrongRows, ...evidence.wrongRows],
  ],
  verify: ['annals verify finds nothing', ({ findings }) => findings],
  errors: ['no process died by itself, and every error was an expected one', onlyExpectedErrors],
};

/** Compares what the clients were told with what is stored. */
export async function check(run) {
  const evidence = { ...run, ...(await readLog(run.server)), wrongRows: [] };
  evidence.register = await run.server.query('SELECT position FROM public.register ORDER BY id');
  for (const model of READ_MODELS)
    evidence.wrongRows.push(...(await wrongRows(run.server, model, { caughtUp: true })));
  evidence.findings = await until(run.signal, async () => {
    const { value, error } = (await run.apps.find(({ ready }) => ready)?.ask('verify')) ?? {};
    return error && error.kind !== 'unavailable' ? [error.message] : value;
  });
  const checks = Object.entries(CHECKS).map(([name, [claim, find]]) => ({
    name,
    claim,
    violations: [...find(evidence)],
  }));
  return { checks, events: evidence.events.length };
}

async function readLog(server) {
  const rows = await server.query(`
    SELECT position::int, version, substr(type, 6) AS type, metadata ->> 'correlationId' AS attempt, data
    FROM annals.events WHERE stream_type = 'bank.Account' ORDER BY position`);
  const events = rows.map(({ data, ...row }) => ({ ...data, ...row }));
  const eventsByRef = new Map();
  for (const event of events)
    if (event.type !== 'WireArrived')
      eventsByRef.set(event.ref, [...(eventsByRef.get(event.ref) ?? []), event]);
  const logged = await server.query(`
    SELECT data ->> 'ref' AS ref, count(*)::int FROM annals.commands WHERE name <> 'ReceiveWire' GROUP BY 1`);
  return { events, eventsByRef, loggedByRef: new Map(logged.map(({ ref, count }) => [ref, count])) };
}

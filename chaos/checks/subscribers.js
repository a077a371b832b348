import { until } from '../until.js';

const REGISTERED = ['Opened', 'Named', 'WireSent', 'WireArrived'];
const STALL_MS = 60_000;

/** Waits until no subscriber and no timer has work left. Gives the reasons if that is not going to happen. */
export function catchUp({ apps, server, signal }) {
  let [last, since] = ['', Date.now()];
  const look = async () => {
    const head = 'SELECT max(position) FROM annals.events';
    const [before] = await server.query(`
      SELECT (${head}) AS head, count(run_at)::int AS due, count(*)::int AS timers FROM annals.scheduled_commands`);
    const { value: subscribers } = (await apps.find(({ ready }) => ready)?.ask('subscribers')) ?? {};
    if (!subscribers) return undefined;
    const problems = subscribers.flatMap(({ name, state, deadLetters, partitions }) => {
      const errors = partitions.map(({ failure }) => failure?.error).filter(Boolean);
      return state === 'stopped' || deadLetters > 0 ? `${name} has given up on an event. ${errors}` : [];
    });
    if (before.timers > before.due)
      problems.push(`${before.timers - before.due} timers have failed for good`);
    if (problems.length > 0) return problems;
    // Work that was finished between the two looks may have made more.
    const still = (await server.query(head))[0].max === before.head;
    if (still && before.due === 0 && subscribers.every(({ lag }) => lag === 0)) return [];

    const progress = `${subscribers.map(({ name, lag, position }) => `${name} at ${position} (lag ${lag})`)}, ${before.due} timers`;
    if (progress !== last) [last, since] = [progress, Date.now()];
    return Date.now() - since > STALL_MS && [`nothing has moved for ${STALL_MS / 1000} s: ${progress}`];
  };
  return until(signal, look, 500);
}

export function* everyEventSeen({ events, register, stuck }) {
  yield* stuck;
  const unseen = new Map(
    events.filter(({ type }) => REGISTERED.includes(type)).map((event) => [event.position, event]),
  );
  const last = new Map();
  for (const { position } of register) {
    const account = unseen.get(position)?.account;
    if (!unseen.delete(position)) yield `the subscriber saw ${position} again, or that event is not stored`;
    else if (last.get(account) > position) yield `the subscriber saw ${position} after ${last.get(account)}`;
    last.set(account, position);
  }
  for (const position of unseen.keys()) yield `the subscriber never saw the event at ${position}`;
}

export function* everyWireArrivedOnce({ events }) {
  const wires = new Map();
  for (const { type, ref } of events)
    if (type.startsWith('Wire')) wires.set(ref, [...(wires.get(ref) ?? []), type]);
  for (const [ref, types] of wires)
    if (types.join() !== 'WireSent,WireArrived') yield `${ref} has the events [${types}]`;
}

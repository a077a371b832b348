import type { EventCodec } from '../events/event-codec.js';
import { headAt, type StreamEvent } from '../store/stored-records.js';
import { evolve, trackingOf, type EventSourcedAggregate } from './event-sourced-aggregate.js';

/** Moves an instance that nobody else has past one or more rows. Takes their data over, and gives their events. */
export async function replayRows(
  aggregate: EventSourcedAggregate,
  rows: readonly StreamEvent[],
  codec: EventCodec,
  prepare = (event: object): object => event,
): Promise<object[]> {
  const events = await codec.decodeStream(rows);
  for (const event of events) evolve(aggregate, prepare(event));
  trackingOf(aggregate).head = headAt(rows[rows.length - 1]);
  return events;
}

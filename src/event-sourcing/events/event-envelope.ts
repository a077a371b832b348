import type { Metadata } from '../metadata/metadata.js';

/** An event with all that was recorded about it. */
export interface EventEnvelope<Event extends object = object> {
  /** Stable and distinct, also for the events that one stored row is split into. */
  readonly id: string;
  /** The id of the stored row, only where it differs: on an event that was split from it. */
  readonly storedId?: string;
  /** The present stored name, whichever name the row has. */
  readonly type: string;
  readonly streamId: string;
  readonly streamType: string;
  /** Counts the stream's stored rows from 1. Events split from one row share it, and the position. */
  readonly version: number;
  /** Orders the whole log. It can have holes. */
  readonly position: number;
  readonly recordedAt: Date;
  readonly commandId: string | null;
  readonly metadata: Metadata;
  readonly data: Event;
  /** The stored fields that erasure has made null. */
  readonly erased?: readonly string[];
}

const envelopes = new WeakMap<object, EventEnvelope>();

/** The envelope of an event that was handed to an events handler or a saga. */
export function envelopeOf<Event extends object>(event: Event): EventEnvelope<Event> | undefined {
  return envelopes.get(event) as EventEnvelope<Event> | undefined;
}

/** Makes `envelopeOf` answer for the envelope's event, and returns that event. */
export function unwrap(envelope: EventEnvelope): object {
  envelopes.set(envelope.data, envelope);
  return envelope.data;
}

import type { Metadata } from '../metadata/metadata.js';

/** An event with all that was recorded about it. */
export interface EventEnvelope<Event extends object = object> {
  readonly id: string;
  /** The stored name. */
  readonly type: string;
  readonly streamId: string;
  readonly streamType: string;
  /** Counts from 1 within the stream, without holes. */
  readonly version: number;
  /** Orders the whole log. It can have holes. */
  readonly position: number;
  readonly recordedAt: Date;
  readonly commandId: string | null;
  readonly metadata: Metadata;
  readonly data: Event;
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

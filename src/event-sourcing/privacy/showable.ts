import type { EventEnvelope } from '../events/event-envelope.js';
import { marksOf, withoutSecrets } from '../serialization/field-marks.js';

/** The event as histories, logs and other systems may see it: its secrets read `[filtered]`. */
export function showable<Envelope extends Pick<EventEnvelope, 'data'>>(envelope: Envelope): Envelope {
  const { data } = envelope;
  if (!marksOf(data.constructor).some(({ kind }) => kind === 'secret')) return envelope;
  const event = Object.create(Object.getPrototypeOf(data) as object) as object;
  return Object.freeze({ ...envelope, data: Object.freeze(Object.assign(event, withoutSecrets(data))) });
}

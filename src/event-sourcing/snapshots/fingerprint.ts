import { createHash } from 'node:crypto';
import type { AggregateType } from '../aggregates/aggregate.decorator.js';
import { eventTypes } from '../events/event-types.js';
import { eventsHandledBy, methodFor } from '../events/on.js';
import { marksOf } from '../serialization/field-marks.js';
import { sourcesOf } from './snapshot-options.js';

/** Raise it when the stored form of state changes. */
const FORMAT = 1;

const fingerprints = new WeakMap<AggregateType, string>();

/** Changes with all the code in reach that turns stored events into this aggregate's state. */
export function fingerprintOf(aggregateType: AggregateType): string {
  const known = fingerprints.get(aggregateType);
  if (known) return known;
  const { name, type, snapshotPolicy, copies = [], ignores = [] } = aggregateType;
  const prototype = type.prototype as object;
  const handlers = eventsHandledBy(prototype).map((event) => [
    describeEvent(event),
    methodFor(prototype, { constructor: event }),
  ]);
  const declared = [copies.map(describeEvent), ignores.map(describeEvent)];
  const retired = eventTypes
    .all()
    .filter((stored) => 'into' in stored)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const code = JSON.stringify(
    [FORMAT, name, snapshotPolicy?.version, type, handlers, declared, retired],
    (_, value: unknown) => {
      if (typeof value === 'function') return [String(value), sourcesOf(value).slice(1)];
      return value instanceof Map || value instanceof Set ? [...value] : value;
    },
  );
  const fingerprint = createHash('sha256').update(code).digest('base64url').slice(0, 22);
  fingerprints.set(aggregateType, fingerprint);
  return fingerprint;
}

function describeEvent(type: { name: string }): unknown {
  return [eventTypes.has(type) ? eventTypes.of(type) : type, marksOf(type)];
}

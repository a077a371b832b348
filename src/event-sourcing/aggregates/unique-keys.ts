import { createHash } from 'node:crypto';
import type { UniqueKey } from '../store/stored-records.js';
import type { EventSourcedAggregate } from './event-sourced-aggregate.js';

/** The values that an aggregate claims, as `[name, value]` in JSON. Cheap to compare, since nothing is hashed. */
export function claimsOf(aggregate: EventSourcedAggregate): string[] {
  if (aggregate.version === 0) return [];
  return Object.entries(aggregate.uniqueKeys()).flatMap(([name, values]) =>
    [...new Set([values ?? []].flat())].map((value) => JSON.stringify([name, value])),
  );
}

export function toUniqueKey(claim: string): UniqueKey {
  const [name] = JSON.parse(claim) as [string];
  return { name, hash: createHash('sha256').update(claim).digest('base64url') };
}

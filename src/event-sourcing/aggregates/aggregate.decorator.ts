import type { Type } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { assertStoredName, nameClash } from '../events/stored-name.js';
import { snapshotPolicy, type SnapshotOptions } from '../snapshots/snapshot-options.js';
import type { EventSourcedAggregate } from './event-sourced-aggregate.js';

/** A class that extends `EventSourcedAggregate`. */
export type AggregateClass<A extends EventSourcedAggregate = EventSourcedAggregate> = new (id: string) => A;

/** How an aggregate treats events that it has no `@On` method for, and whether it has snapshots. */
export interface AggregateOptions {
  /** Events that change no state. */
  readonly ignores?: readonly Type<object>[];
  /** Events whose fields, other than `id` and `version`, are copied onto the aggregate. */
  readonly copies?: readonly Type<object>[];
  /** Store the state now and then, so that a load replays only the events after it. */
  readonly snapshots?: boolean | SnapshotOptions;
}

export interface AggregateType extends AggregateOptions {
  readonly name: string;
  readonly type: AggregateClass;
  readonly snapshotPolicy?: Required<SnapshotOptions>;
}

const aggregateTypes = new Map<object, AggregateType>();

/** Declares an aggregate under the stream type that it is stored with. That name must never change. */
export function Aggregate(name: string, options: AggregateOptions = {}): (type: AggregateClass) => void {
  return (type) => {
    assertStoredName(name, type.name);
    aggregateTypes.set(type, {
      ...options,
      name,
      type,
      snapshotPolicy: snapshotPolicy(type, options.snapshots),
    });
  };
}

export function aggregateTypeOf(type: { name: string }): AggregateType {
  const found = aggregateTypes.get(type);
  if (found) return found;
  throw new UsageError(
    'not-an-aggregate',
    `${type?.name} is not an aggregate. Add @Aggregate('a.StoredName').`,
  );
}

export function aggregateTypeNamed(name: string): AggregateType | undefined {
  const found = [...aggregateTypes.values()].filter((candidate) => candidate.name === name);
  if (found.length <= 1) return found[0];
  throw nameClash(
    name,
    found.map(({ type }) => type.name),
  );
}

export function assertAggregatesUnambiguous(): void {
  for (const { name } of aggregateTypes.values()) aggregateTypeNamed(name);
}

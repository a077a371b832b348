import { Injectable, type Type } from '@nestjs/common';
import { getMetadataArgsStorage } from 'typeorm';
import { UsageError } from '../annals-error.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { assertStoredName } from '../events/stored-name.js';
import type { Rows } from './rows.js';

/** What a projection is called, and what it builds. */
export interface ProjectionOptions {
  /** The stored name. It must never change. */
  readonly name: string;
  /** Raise it when the entities or the handlers change. */
  readonly version: number;
  /** The read model. Its tables are made from these, and only this projection can write to them. */
  readonly entities: readonly Type<object>[];
  /** Build it after the commit, in batches, as a durable subscriber of the same name. Default: false. */
  readonly background?: boolean;
  /** Promises that events of different streams never touch the same row, so a replay may take them side by side. */
  readonly parallel?: boolean;
  /** Names of the entities' indexes that the handlers' conditions need. A replay builds the others afterwards. */
  readonly replayIndexes?: readonly string[];
}

/** The second parameter of a projection's `@On` methods. */
export interface ProjectionContext {
  readonly rows: Rows;
  /** Only a background projection can rely on the position: an event gets it after the inline ones have run. */
  readonly event: Omit<EventEnvelope, 'position'> & { readonly position?: number };
}

export const PROJECTION = Symbol('annals.projection');

/** Declares a provider whose `@On` methods build a read model, by default in the transaction of each command. */
export function Projection(options: ProjectionOptions): (type: Type<object>) => void {
  return (type) => {
    assertStoredName(options.name, type.name);
    if (!Number.isInteger(options.version) || options.version < 1) {
      throw new UsageError(
        'invalid-projection',
        `The version of ${type.name} must be a whole number from 1.`,
      );
    }
    for (const flag of ['background', 'parallel'] as const) {
      if (options[flag] !== undefined && typeof options[flag] !== 'boolean')
        throw new UsageError('invalid-projection', `${flag} of ${type.name} must be true or false.`);
    }
    // The projection makes its tables, so `synchronize` and generated migrations must leave them alone.
    for (const table of getMetadataArgsStorage().filterTables([...options.entities]))
      table.synchronize = false;
    Injectable()(type);
    Reflect.defineMetadata(PROJECTION, options, type);
  };
}

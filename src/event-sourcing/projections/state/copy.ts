import { createHash } from 'node:crypto';
import { quoteIdentifier } from '../../database/statement.js';
import type { Projector } from '../projector.js';

/** The tables that are read, those that a rebuild is filling, and those that the last cut-over replaced. */
export type Slot = 'live' | 'shadow' | 'archive';

/** A slot, or where tables stand for a moment within one transaction. */
export type Place = Slot | 'aside';

/**
 * How far a rebuild has got. A failed one must start over, since mended handlers may give other rows.
 * A displaced copy has lost a table to another projection. Nothing writes it, and its version is not built again unasked.
 */
export type Stage = 'prepared' | 'replayed' | 'optimized' | 'failed' | 'displaced';

/** What an entity declared. Whatever else its table has was added by a migration. */
export interface TableShape {
  /** The schema that it has while it is live. */
  readonly schema: string;
  readonly name: string;
  readonly columns: readonly string[];
  /** The names of its indexes and constraints. */
  readonly parts: readonly string[];
  readonly fingerprint: string;
}

/** A set of tables that one version of a projection has built. */
export interface Copy {
  readonly name: string;
  readonly slot: Slot;
  readonly id: string;
  readonly version: number;
  readonly stage: Stage;
  /** The stored names of the events that change it. */
  readonly types: readonly string[];
  readonly tables: readonly TableShape[];
  /** Null while it is inline. Otherwise it has exactly the events up to here, for each lane of streams. */
  readonly checkpoints: readonly number[] | null;
}

/** Every event up to here is in the copy. */
export function checkpointOf({ checkpoints }: Copy): number {
  return checkpoints ? Math.min(...checkpoints) : Infinity;
}

/** Copies differ by schema alone, so a table, its indexes and its types keep their names through a cut-over. */
export function schemaIn(place: Place, projection: string, liveSchema: string): string {
  if (place === 'live') return liveSchema;
  const hash = createHash('sha256').update(`${projection}\0${liveSchema}`).digest('hex').slice(0, 8);
  return `annals_${place}_${projection.toLowerCase().replace(/\W/g, '_').slice(0, 36)}_${hash}`;
}

export function pathIn(
  place: Place,
  projection: string,
  { schema, name }: Pick<TableShape, 'schema' | 'name'>,
): string {
  return `${quoteIdentifier(schemaIn(place, projection, schema))}.${quoteIdentifier(name)}`;
}

export function projectorIn(place: Place, projector: Projector): Projector {
  return place === 'live'
    ? projector
    : projector.movedTo(({ schema }) => schemaIn(place, projector.name, schema));
}

export function sameTable(a: TableShape, b: TableShape): boolean {
  return a.schema === b.schema && a.name === b.name;
}

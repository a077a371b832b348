import type { DataSource } from 'typeorm';
import { AnnalsError, UsageError } from '../annals-error.js';
import { isTransient } from '../database/database-error.js';
import { EventCatalog } from '../events/event-catalog.js';
import { eventsHandledBy, methodFor } from '../events/on.js';
import { traceHandler } from '../instrumentation/operations.js';
import { confidentialIn, scrubbed } from '../privacy/scrub-failure.js';
import { listed, WriteConflictError } from '../store/store-errors.js';
import { CheckedRows } from './checked-rows.js';
import type { ProjectionContext, ProjectionOptions } from './projection.decorator.js';
import type { RowSink } from './row-change.js';
import { RowTable } from './row-table.js';

/** One projection of this application, ready to turn events into row changes. */
export class Projector {
  readonly name: string;
  readonly tables: ReadonlyMap<object, RowTable>;
  /** The present names of its events. */
  readonly types: ReadonlySet<string>;

  constructor(
    readonly options: ProjectionOptions,
    readonly instance: object,
    dataSource: DataSource,
    private readonly events = new EventCatalog(),
  ) {
    this.name = options.name;
    this.types = new Set(eventsHandledBy(instance).map((type) => events.of(type).name));
    this.tables = new Map(
      options.entities.map((entity) => {
        if (dataSource.hasMetadata(entity)) return [entity, new RowTable(dataSource.getMetadata(entity))];
        throw new UsageError(
          'invalid-projection',
          `TypeORM does not know ${entity.name} of the projection ${this.name}. List it in its entities, ` +
            'or in TypeOrmModule.forFeature() with autoLoadEntities.',
        );
      }),
    );
    const indexes = [...this.tables.values()].flatMap(({ metadata }) =>
      metadata.indices.map(({ name }) => name),
    );
    const unknown = options.replayIndexes?.find((name) => !indexes.includes(name));
    if (unknown !== undefined) {
      throw new UsageError(
        'invalid-projection',
        `No entity of ${this.name} has the index "${unknown}" of its replayIndexes. Name it with @Index('${unknown}').`,
      );
    }
  }

  /** Every name that a row with one of its events can have, aliases and retired events included. */
  get storedTypes(): string[] {
    return this.events.storedNames([...this.types]);
  }

  get version(): number {
    return this.options.version;
  }

  /** The same handlers, on tables in other schemas. */
  movedTo(schemaOf: (table: RowTable) => string): Projector {
    const tables = [...this.tables].map(
      ([entity, table]) => [entity, new RowTable(table.metadata, schemaOf(table))] as const,
    );
    return Object.assign(Object.create(this) as Projector, { tables: new Map(tables) });
  }

  /** Gives a promise only if the handler does, since a replay would feel the cost of one for each event. */
  project(event: ProjectionContext['event'], sink: RowSink, data = event.data): Promise<unknown> | undefined {
    const context: ProjectionContext = { event, rows: new CheckedRows(this.tables, sink) };
    try {
      const method = methodFor(this.instance, data);
      const result =
        method && traceHandler(this.name, event, () => method.call(this.instance, data, context));
      if (result === undefined) return undefined;
      return Promise.resolve(result).catch((cause: unknown) => this.fail(event, cause));
    } catch (cause) {
      return this.fail(event, cause);
    }
  }

  /** Throws an error that names the event, unless the cause is one that passes. */
  fail(event: ProjectionContext['event'], error: unknown): never {
    if (isRetryable(error)) throw error;
    const where = `${event.type} ${event.id} (version ${event.version} of ${listed([event.streamId])})`;
    const { message: reason, cause } = scrubbed(error, confidentialIn(event));
    throw new AnnalsError(
      'internal',
      'projection-failed',
      `The projection ${this.name} failed on ${where}: ${reason}`,
      { cause },
    );
  }
}

/** Whether the same work can succeed when it is tried again. */
export function isRetryable(error: unknown): boolean {
  if (error instanceof WriteConflictError || isTransient(error)) return true;
  return error instanceof AnnalsError && error.kind === 'unavailable';
}

import type { DataSource } from 'typeorm';
import { AnnalsError, UsageError } from '../annals-error.js';
import { isTransient } from '../database/database-error.js';
import { EventCatalog } from '../events/event-catalog.js';
import { eventsHandledBy, methodFor } from '../events/on.js';
import { traceHandler } from '../instrumentation/operations.js';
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
  }

  /** Every name that a row with one of its events can have, aliases and retired events included. */
  get storedTypes(): string[] {
    return this.events.storedNames([...this.types]);
  }

  async project(event: ProjectionContext['event'], sink: RowSink): Promise<void> {
    const context: ProjectionContext = { event, rows: new CheckedRows(this.tables, sink) };
    try {
      const method = methodFor(this.instance, event.data);
      if (method) await traceHandler(this.name, event, () => method.call(this.instance, event.data, context));
    } catch (cause) {
      const passing =
        cause instanceof WriteConflictError || (cause instanceof AnnalsError && cause.kind === 'unavailable');
      if (passing || isTransient(cause)) throw cause;
      const where = `${event.type} ${event.id} (version ${event.version} of ${listed([event.streamId])})`;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new AnnalsError(
        'internal',
        'projection-failed',
        `The projection ${this.name} failed on ${where}: ${reason}`,
        { cause },
      );
    }
  }
}

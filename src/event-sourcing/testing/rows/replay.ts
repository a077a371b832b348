import type { Type } from '@nestjs/common';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { EventCatalog } from '../../events/event-catalog.js';
import { PROJECTION, type ProjectionOptions } from '../../projections/projection.decorator.js';
import { Projector } from '../../projections/projector.js';
import { EventLog } from '../../store/event-log.js';
import type { CallSite } from '../call-site.js';
import { showError } from '../matching/error-pattern.js';
import { onStage, type Setting } from '../scenarios/stage.js';
import { MemorySink } from './memory-sink.js';

/** What a projection has built. */
export interface ReadModel {
  /** As TypeORM would load them, in the order of their primary keys. */
  rowsOf<Row extends object>(entity: Type<Row>): Row[];
}

/** Knows the columns of entities, and never connects. */
class OfflineDataSource extends DataSource {
  static async of(entities: readonly Type<object>[]): Promise<DataSource> {
    const dataSource = new OfflineDataSource({ type: 'postgres', driver: pg, entities: [...entities] });
    await dataSource.buildMetadatas();
    return dataSource;
  }
}

/** Runs the given events through a projection, into tables in memory. */
export async function replay(type: Type<object>, setting: Setting, site: CallSite): Promise<ReadModel> {
  const options = Reflect.getMetadata(PROJECTION, type) as ProjectionOptions | undefined;
  if (!options) throw site(`${type.name} is not a projection. Add @Projection().`);
  const dataSource = await OfflineDataSource.of(options.entities);

  return onStage(setting, async (app) => {
    const projector = new Projector(options, app.get(type), dataSource, app.get(EventCatalog));
    const sink = new MemorySink();
    for await (const { position, ...event } of app
      .get(EventLog)
      .iterateWithSecrets({ types: [...projector.types] })) {
      try {
        await projector.project(options.background ? { ...event, position } : event, sink);
        sink.assertSound();
      } catch (error) {
        const cause = (error as Error).cause ?? error;
        const where = `version ${event.version} of ${JSON.stringify(event.streamId)}`;
        throw site(
          `${type.name} failed on ${event.data.constructor.name} (${where}): ${showError(cause)}`,
          cause,
        );
      }
    }
    return {
      rowsOf<Row extends object>(entity: Type<Row>): Row[] {
        const table = projector.tables.get(entity);
        if (!table) throw site(`${entity.name} is not among the entities of ${type.name}.`);
        return sink.tableFor(table).find({}) as Row[];
      },
    };
  });
}

import { On, Projection, type ProjectionContext } from '../../event-sourcing/index.js';
import { fold } from '../listing/fold.js';
import { PipelineCreated, PipelineRenamed } from './pipeline.events.js';
import { PipelineRow } from './pipeline.row.js';

/** Keeps one row for each pipeline. */
@Projection({ name: 'crm.pipelines', version: 1, entities: [PipelineRow] })
export class PipelineListProjection {
  @On(PipelineCreated, PipelineRenamed)
  named({ pipelineId, name }: PipelineCreated | PipelineRenamed, { rows }: ProjectionContext): void {
    rows.upsert(PipelineRow, { id: pipelineId, foldedName: fold(name) });
  }
}

import { Query, QueryHandler } from '@nestjs/cqrs';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { referenced } from '../fields/referenced.js';
import { Pipeline } from './pipeline.js';
import type { PipelineView } from './pipeline.view.js';

/** One pipeline. They are few and their streams short, so the aggregates serve as the read model. */
export class GetPipeline extends Query<PipelineView> {
  constructor(readonly id: string) {
    super();
  }
}

/** Handles `GetPipeline`. */
@QueryHandler(GetPipeline)
export class GetPipelineHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ id }: GetPipeline): Promise<PipelineView> {
    const pipeline = await referenced(
      this.aggregates,
      Pipeline,
      id,
      () => new RecordNotFoundError('pipeline'),
    );
    return pipeline.view();
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { OwnId, References } from '../fields/id-fields.js';
import { Line } from '../fields/text-fields.js';
import { MAX_STAGES, Pipeline } from './pipeline.js';
import type { PipelineView } from './pipeline.view.js';

/** Renames a pipeline, reorders its stages, or both. */
export class ChangePipeline extends DomainCommand<PipelineView> {
  static override readonly commandName = 'crm.ChangePipeline';

  @OwnId() readonly pipelineId!: string;
  @Line('optional') readonly name?: string;
  @References(MAX_STAGES) readonly stageOrder?: string[];
}

/** Handles `ChangePipeline`. */
@CommandHandler(ChangePipeline)
export class ChangePipelineHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ pipelineId, name, stageOrder }: ChangePipeline): Promise<PipelineView> {
    const pipeline = await this.aggregates.load(Pipeline, pipelineId);
    if (name !== undefined) pipeline.rename(name.trim());
    if (stageOrder !== undefined) pipeline.reorder(stageOrder);
    return pipeline.view();
  }
}

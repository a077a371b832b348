import { CommandHandler } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { field } from '../fields/field.js';
import { OwnId } from '../fields/id-fields.js';
import { A_LINE, isLine, Line } from '../fields/text-fields.js';
import { Stage } from '../stage/stage.js';
import { MAX_STAGES, Pipeline } from './pipeline.js';
import type { PipelineView } from './pipeline.view.js';

function StageNames(): PropertyDecorator {
  const holds = (names: unknown): boolean =>
    Array.isArray(names) && names.length > 0 && names.length <= MAX_STAGES && names.every(isLine);
  const expected = `a list of 1 to ${MAX_STAGES} names, each ${A_LINE}`;
  return field('required', expected, holds, { type: [String], example: ['Lead', 'Proposal'] });
}

/** Makes a pipeline with its stages, in their order. */
export class CreatePipeline extends DomainCommand<PipelineView> {
  static override readonly commandName = 'crm.CreatePipeline';

  @OwnId() readonly pipelineId!: string;
  @Line() readonly name!: string;
  @StageNames() readonly stages!: string[];
}

/** Handles `CreatePipeline`. */
@CommandHandler(CreatePipeline)
export class CreatePipelineHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ pipelineId, name, stages }: CreatePipeline): Promise<PipelineView> {
    const pipeline = this.aggregates.create(Pipeline, pipelineId);
    pipeline.create(name.trim());
    for (const stageName of stages) {
      const stageId = uuid();
      pipeline.addStage(stageId, stageName.trim());
      this.aggregates.create(Stage, stageId).open(pipelineId);
    }
    return pipeline.view();
  }
}

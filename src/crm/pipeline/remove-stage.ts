import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { OwnId } from '../fields/id-fields.js';
import { Stage } from '../stage/stage.js';
import { Pipeline } from './pipeline.js';
import type { PipelineView } from './pipeline.view.js';

/** Removes a stage that holds no open deal. */
export class RemoveStage extends DomainCommand<PipelineView> {
  static override readonly commandName = 'crm.RemoveStage';

  @OwnId() readonly pipelineId!: string;
  @OwnId() readonly stageId!: string;
}

/** Handles `RemoveStage`. */
@CommandHandler(RemoveStage)
export class RemoveStageHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ pipelineId, stageId }: RemoveStage): Promise<PipelineView> {
    const pipeline = await this.aggregates.load(Pipeline, pipelineId);
    pipeline.removeStage(stageId);
    (await this.aggregates.load(Stage, stageId)).close();
    return pipeline.view();
  }
}

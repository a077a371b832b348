import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { OwnId } from '../fields/id-fields.js';
import { Line } from '../fields/text-fields.js';
import { Pipeline } from './pipeline.js';
import type { PipelineView } from './pipeline.view.js';

/** Gives a stage another name. */
export class RenameStage extends DomainCommand<PipelineView> {
  static override readonly commandName = 'crm.RenameStage';

  @OwnId() readonly pipelineId!: string;
  @OwnId() readonly stageId!: string;
  @Line() readonly name!: string;
}

/** Handles `RenameStage`. */
@CommandHandler(RenameStage)
export class RenameStageHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ pipelineId, stageId, name }: RenameStage): Promise<PipelineView> {
    const pipeline = await this.aggregates.load(Pipeline, pipelineId);
    pipeline.renameStage(stageId, name.trim());
    return pipeline.view();
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { field } from '../fields/field.js';
import { OwnId } from '../fields/id-fields.js';
import { Line } from '../fields/text-fields.js';
import { Stage } from '../stage/stage.js';
import { Pipeline } from './pipeline.js';
import type { PipelineView } from './pipeline.view.js';

const isPosition = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;

/** Adds a stage at a position, counted from 0, or else at the end. */
export class AddStage extends DomainCommand<PipelineView> {
  static override readonly commandName = 'crm.AddStage';

  @OwnId() readonly pipelineId!: string;
  @OwnId() readonly stageId!: string;
  @Line() readonly name!: string;
  @field('optional', 'a whole number from 0', isPosition, { type: 'integer', minimum: 0 })
  readonly position?: number;
}

/** Handles `AddStage`. */
@CommandHandler(AddStage)
export class AddStageHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ pipelineId, stageId, name, position }: AddStage): Promise<PipelineView> {
    const pipeline = await this.aggregates.load(Pipeline, pipelineId);
    pipeline.addStage(stageId, name.trim(), position);
    this.aggregates.create(Stage, stageId).open(pipelineId);
    return pipeline.view();
  }
}

import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { unknownReference } from '../fields/referenced.js';
import { LastStageError, StageNameTakenError, TooManyStagesError } from './pipeline.errors.js';
import {
  PipelineCreated,
  PipelineRenamed,
  StageAdded,
  StageRemoved,
  StageRenamed,
  StagesReordered,
} from './pipeline.events.js';
import type { PipelineView } from './pipeline.view.js';

/** The most stages in a pipeline. */
export const MAX_STAGES = 30;

/** The stages that deals go through, with their names and their order. */
@Aggregate('crm.Pipeline', { copies: [PipelineCreated, PipelineRenamed] })
export class Pipeline extends EventSourcedAggregate {
  private name = '';
  private stageIds: string[] = [];
  /** Those of removed stages too, for the history. */
  private readonly stageNames = new Map<string, string>();

  create(name: string): void {
    this.apply(new PipelineCreated(this.id, name));
  }

  rename(name: string): void {
    if (name !== this.name) this.apply(new PipelineRenamed(this.id, name));
  }

  addStage(stageId: string, name: string, position = Infinity): void {
    if (this.stageIds.length >= MAX_STAGES) throw new TooManyStagesError(MAX_STAGES);
    this.assertNameFree(stageId, name);
    this.apply(new StageAdded(this.id, stageId, name, Math.min(position, this.stageIds.length)));
  }

  renameStage(stageId: string, name: string): void {
    this.assertHas(stageId);
    this.assertNameFree(stageId, name);
    if (name !== this.stageName(stageId)) this.apply(new StageRenamed(this.id, stageId, name));
  }

  reorder(stageIds: readonly string[]): void {
    if ([...stageIds].sort().join() !== [...this.stageIds].sort().join())
      throw unknownReference('stageOrder', 'each stage of the pipeline once');
    if (stageIds.join() !== this.stageIds.join()) this.apply(new StagesReordered(this.id, stageIds));
  }

  removeStage(stageId: string): void {
    this.assertHas(stageId);
    if (this.stageIds.length === 1) throw new LastStageError();
    this.apply(new StageRemoved(this.id, stageId));
  }

  /** The wanted stage if the pipeline still has it, and else the first. */
  stageOrFirst(stageId?: string): string {
    return this.stageIds.find((id) => id === stageId) ?? this.stageIds[0];
  }

  stageName(stageId: string): string {
    return this.stageNames.get(stageId) ?? '';
  }

  view(): PipelineView {
    const stages = this.stageIds.map((id) => ({ id, name: this.stageName(id) }));
    return { id: this.id, name: this.name, stages, version: this.version };
  }

  private assertHas(stageId: string): void {
    if (!this.stageIds.includes(stageId)) throw new RecordNotFoundError('stage');
  }

  private assertNameFree(stageId: string, name: string): void {
    if (this.stageIds.some((id) => id !== stageId && this.stageName(id).toLowerCase() === name.toLowerCase()))
      throw new StageNameTakenError(name);
  }

  @On(StageAdded)
  protected stageAdded({ stageId, name, position }: StageAdded): void {
    this.stageIds.splice(position, 0, stageId);
    this.stageNames.set(stageId, name);
  }

  @On(StageRenamed)
  protected stageRenamed({ stageId, name }: StageRenamed): void {
    this.stageNames.set(stageId, name);
  }

  @On(StagesReordered)
  protected reordered({ stageIds }: StagesReordered): void {
    this.stageIds = [...stageIds];
  }

  @On(StageRemoved)
  protected stageRemoved({ stageId }: StageRemoved): void {
    this.stageIds = this.stageIds.filter((id) => id !== stageId);
  }
}

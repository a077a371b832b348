import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import { StageNotEmptyError } from './stage.errors.js';
import { StageClosed, StageEntered, StageLeft, StageOpened } from './stage.events.js';

/**
 * Counts the open deals in one stage. A deal's move and the stage's removal both write this stream, so one of
 * them always sees the other. It is apart from the pipeline, so that moves between other stages do not wait for
 * it, and no move changes the pipeline's ETag.
 */
@Aggregate('crm.Stage', { snapshots: true })
export class Stage extends EventSourcedAggregate {
  private pipelineId: string | null = null;
  private deals = 0;

  open(pipelineId: string): void {
    this.apply(new StageOpened(this.id, pipelineId));
  }

  isIn(pipelineId: string): boolean {
    return this.pipelineId === pipelineId;
  }

  admit(dealId: string): void {
    this.apply(new StageEntered(this.id, dealId));
  }

  release(dealId: string): void {
    this.apply(new StageLeft(this.id, dealId));
  }

  close(): void {
    if (this.deals > 0) throw new StageNotEmptyError(this.id, this.deals);
    this.apply(new StageClosed(this.id));
  }

  @On(StageOpened)
  protected opened({ pipelineId }: StageOpened): void {
    this.pipelineId = pipelineId;
  }

  @On(StageEntered)
  protected entered(): void {
    this.deals += 1;
  }

  @On(StageLeft)
  protected left(): void {
    this.deals -= 1;
  }

  @On(StageClosed)
  protected closed(): void {
    this.pipelineId = null;
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { OwnId, Reference } from '../fields/id-fields.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { Deal } from './deal.js';
import type { DealView } from './deal.view.js';
import { countAsOpen } from './placement.js';

/** Opens a closed deal again: in the named stage, or else in its last one, or else in the first. */
export class ReopenDeal extends DomainCommand<DealView> {
  static override readonly commandName = 'crm.ReopenDeal';

  @OwnId() readonly dealId!: string;
  @Reference('optional') readonly stageId?: string;
}

/** Handles `ReopenDeal`. */
@CommandHandler(ReopenDeal)
export class ReopenDealHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ dealId, stageId }: ReopenDeal): Promise<DealView> {
    const deal = await this.aggregates.load(Deal, dealId);
    deal.reopen(
      stageId ?? (await this.aggregates.load(Pipeline, deal.pipelineId)).stageOrFirst(deal.stageId),
    );
    await countAsOpen(this.aggregates, deal);
    return deal.view();
  }
}

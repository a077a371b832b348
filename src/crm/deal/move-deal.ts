import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { OwnId, Reference } from '../fields/id-fields.js';
import { Stage } from '../stage/stage.js';
import { Deal } from './deal.js';
import type { DealView } from './deal.view.js';
import { enterStage } from './placement.js';

/** Moves an open deal to any stage of its pipeline. */
export class MoveDeal extends DomainCommand<DealView> {
  static override readonly commandName = 'crm.MoveDeal';

  @OwnId() readonly dealId!: string;
  @Reference() readonly stageId!: string;
}

/** Handles `MoveDeal`. */
@CommandHandler(MoveDeal)
export class MoveDealHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ dealId, stageId }: MoveDeal): Promise<DealView> {
    const deal = await this.aggregates.load(Deal, dealId);
    const from = deal.stageId;
    deal.move(stageId);
    if (stageId !== from) {
      await enterStage(this.aggregates, deal);
      (await this.aggregates.load(Stage, from)).release(dealId);
    }
    return deal.view();
  }
}

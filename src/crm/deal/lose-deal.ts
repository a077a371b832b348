import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand, Personal } from '../../event-sourcing/index.js';
import { OwnId } from '../fields/id-fields.js';
import { FreeText } from '../fields/text-fields.js';
import { Deal } from './deal.js';
import type { DealView } from './deal.view.js';
import { countAsClosed } from './placement.js';

/** Closes a deal as lost. */
export class LoseDeal extends DomainCommand<DealView> {
  static override readonly commandName = 'crm.LoseDeal';

  @OwnId() readonly dealId!: string;
  @FreeText() @Personal() readonly reason!: string;
}

/** Handles `LoseDeal`. */
@CommandHandler(LoseDeal)
export class LoseDealHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ dealId, reason }: LoseDeal): Promise<DealView> {
    const deal = await this.aggregates.load(Deal, dealId);
    deal.lose(reason.trim());
    await countAsClosed(this.aggregates, deal);
    return deal.view();
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { OwnId } from '../fields/id-fields.js';
import { Deal } from './deal.js';
import type { DealView } from './deal.view.js';
import { countAsClosed } from './placement.js';

/** Closes a deal as won. */
export class WinDeal extends DomainCommand<DealView> {
  static override readonly commandName = 'crm.WinDeal';

  @OwnId() readonly dealId!: string;
}

/** Handles `WinDeal`. */
@CommandHandler(WinDeal)
export class WinDealHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ dealId }: WinDeal): Promise<DealView> {
    const deal = await this.aggregates.load(Deal, dealId);
    deal.win();
    await countAsClosed(this.aggregates, deal);
    return deal.view();
  }
}

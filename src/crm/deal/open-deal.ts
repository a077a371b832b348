import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand, Personal } from '../../event-sourcing/index.js';
import { OwnId, Reference, References } from '../fields/id-fields.js';
import { Currency, MinorUnits } from '../fields/money-fields.js';
import { referenced, unknownReference } from '../fields/referenced.js';
import { Line } from '../fields/text-fields.js';
import { Day } from '../fields/time-fields.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { assertContactsOf, MAX_CONTACTS } from './deal-contacts.js';
import { Deal } from './deal.js';
import type { DealView } from './deal.view.js';
import { countAsOpen } from './placement.js';

/** Opens a deal, in the first stage of its pipeline unless another is named. */
export class OpenDeal extends DomainCommand<DealView> {
  static override readonly commandName = 'crm.OpenDeal';

  @OwnId() readonly dealId!: string;
  @Reference() readonly customerId!: string;
  @Reference() readonly pipelineId!: string;
  @Reference('optional') readonly stageId?: string;
  @Line() @Personal({ subject: 'customerId' }) readonly title!: string;
  @MinorUnits() readonly value!: number;
  @Currency() readonly currency!: string;
  @Day() readonly expectedCloseDate?: string | null;
  @References(MAX_CONTACTS) readonly contactIds?: string[];
}

/** Handles `OpenDeal`. */
@CommandHandler(OpenDeal)
export class OpenDealHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute(command: OpenDeal): Promise<DealView> {
    const { dealId, customerId, pipelineId, stageId, title } = command;
    const { value, currency, expectedCloseDate = null, contactIds = [] } = command;
    const pipeline = await referenced(this.aggregates, Pipeline, pipelineId, () =>
      unknownReference('pipelineId', 'a pipeline'),
    );
    const deal = this.aggregates.create(Deal, dealId);
    const terms = { value, currency, expectedCloseDate, contactIds };
    deal.open(customerId, pipelineId, stageId ?? pipeline.stageOrFirst(), title.trim(), terms);
    await countAsOpen(this.aggregates, deal);
    await assertContactsOf(this.aggregates, customerId, contactIds);
    return deal.view();
  }
}

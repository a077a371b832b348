import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand, Personal } from '../../event-sourcing/index.js';
import { Deal } from '../deal/deal.js';
import { OwnId, Reference } from '../fields/id-fields.js';
import { referenced, unknownReference } from '../fields/referenced.js';
import { FreeText } from '../fields/text-fields.js';
import { Time } from '../fields/time-fields.js';
import { FollowUp } from './follow-up.js';
import type { FollowUpView } from './follow-up.view.js';

/** Plans a follow-up on an open deal. A time in the past makes it overdue at once. */
export class PlanFollowUp extends DomainCommand<FollowUpView> {
  static override readonly commandName = 'crm.PlanFollowUp';

  @OwnId() readonly followUpId!: string;
  @Reference() readonly dealId!: string;
  @FreeText() @Personal() readonly text!: string;
  @Time() readonly dueAt!: string;
}

/** Handles `PlanFollowUp`. The deal is checked again at the commit, so no follow-up comes after its closing. */
@CommandHandler(PlanFollowUp)
export class PlanFollowUpHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ followUpId, dealId, text, dueAt }: PlanFollowUp): Promise<FollowUpView> {
    const deal = await referenced(this.aggregates, Deal, dealId, () => unknownReference('dealId', 'a deal'));
    deal.assertOpen();
    const followUp = this.aggregates.create(FollowUp, followUpId);
    followUp.plan(dealId, deal.customerId, text.trim(), new Date(dueAt));
    return followUp.view();
  }
}

import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand, Personal } from '../../event-sourcing/index.js';
import { OwnId, References } from '../fields/id-fields.js';
import { Currency, MinorUnits } from '../fields/money-fields.js';
import { Line } from '../fields/text-fields.js';
import { Day } from '../fields/time-fields.js';
import { assertContactsOf, MAX_CONTACTS } from './deal-contacts.js';
import { Deal } from './deal.js';
import type { DealView } from './deal.view.js';

/** Changes the title or the terms of an open deal. A field that is left out stays as it is. */
export class ChangeDeal extends DomainCommand<DealView> {
  static override readonly commandName = 'crm.ChangeDeal';

  @OwnId() readonly dealId!: string;
  @Line('optional') @Personal() readonly title?: string;
  @MinorUnits('optional') readonly value?: number;
  @Currency('optional') readonly currency?: string;
  @Day() readonly expectedCloseDate?: string | null;
  @References(MAX_CONTACTS) readonly contactIds?: string[];
}

/** Handles `ChangeDeal`. */
@CommandHandler(ChangeDeal)
export class ChangeDealHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({
    dealId,
    title,
    value,
    currency,
    expectedCloseDate,
    contactIds,
  }: ChangeDeal): Promise<DealView> {
    const deal = await this.aggregates.load(Deal, dealId);
    // A contact who has left the customer may stay on the deal.
    const added = contactIds?.filter((id) => !deal.terms.contactIds.includes(id)) ?? [];
    await assertContactsOf(this.aggregates, deal.customerId, added);
    if (title !== undefined) deal.rename(title.trim());
    deal.revise({ value, currency, expectedCloseDate, contactIds });
    return deal.view();
  }
}

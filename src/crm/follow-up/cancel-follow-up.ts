import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { OwnId } from '../fields/id-fields.js';
import { FollowUp } from './follow-up.js';
import type { FollowUpView } from './follow-up.view.js';

/** Calls a follow-up off. */
export class CancelFollowUp extends DomainCommand<FollowUpView> {
  static override readonly commandName = 'crm.CancelFollowUp';

  @OwnId() readonly followUpId!: string;
}

/** Handles `CancelFollowUp`. */
@CommandHandler(CancelFollowUp)
export class CancelFollowUpHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ followUpId }: CancelFollowUp): Promise<FollowUpView> {
    const followUp = await this.aggregates.load(FollowUp, followUpId);
    followUp.cancel();
    return followUp.view();
  }
}

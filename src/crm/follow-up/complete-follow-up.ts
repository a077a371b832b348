import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { OwnId } from '../fields/id-fields.js';
import { FollowUp } from './follow-up.js';
import type { FollowUpView } from './follow-up.view.js';

/** Marks a follow-up as done. */
export class CompleteFollowUp extends DomainCommand<FollowUpView> {
  static override readonly commandName = 'crm.CompleteFollowUp';

  @OwnId() readonly followUpId!: string;
}

/** Handles `CompleteFollowUp`. */
@CommandHandler(CompleteFollowUp)
export class CompleteFollowUpHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ followUpId }: CompleteFollowUp): Promise<FollowUpView> {
    const followUp = await this.aggregates.load(FollowUp, followUpId);
    followUp.complete();
    return followUp.view();
  }
}

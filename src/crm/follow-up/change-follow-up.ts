import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand, Personal } from '../../event-sourcing/index.js';
import { OwnId } from '../fields/id-fields.js';
import { FreeText } from '../fields/text-fields.js';
import { Time } from '../fields/time-fields.js';
import { FollowUp } from './follow-up.js';
import type { FollowUpView } from './follow-up.view.js';

/** Changes the text of a follow-up, its time, or both. */
export class ChangeFollowUp extends DomainCommand<FollowUpView> {
  static override readonly commandName = 'crm.ChangeFollowUp';

  @OwnId() readonly followUpId!: string;
  @FreeText('optional') @Personal() readonly text?: string;
  @Time('optional') readonly dueAt?: string;
}

/** Handles `ChangeFollowUp`. */
@CommandHandler(ChangeFollowUp)
export class ChangeFollowUpHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ followUpId, text, dueAt }: ChangeFollowUp): Promise<FollowUpView> {
    const followUp = await this.aggregates.load(FollowUp, followUpId);
    if (text !== undefined) followUp.edit(text.trim());
    if (dueAt !== undefined) followUp.reschedule(new Date(dueAt));
    return followUp.view();
  }
}

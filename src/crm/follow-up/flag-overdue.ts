import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, Clock, DomainCommand } from '../../event-sourcing/index.js';
import { OwnId } from '../fields/id-fields.js';
import { FollowUp } from './follow-up.js';

/** Flags a follow-up that is still pending at its time. Only the schedule sends it. */
export class FlagOverdue extends DomainCommand {
  static override readonly commandName = 'crm.FlagOverdue';

  @OwnId() readonly followUpId!: string;
}

/** Handles `FlagOverdue`. */
@CommandHandler(FlagOverdue)
export class FlagOverdueHandler {
  constructor(
    private readonly aggregates: AggregateRepository,
    private readonly clock: Clock,
  ) {}

  async execute({ followUpId }: FlagOverdue): Promise<void> {
    (await this.aggregates.load(FollowUp, followUpId)).flagIfOverdue(this.clock.now());
  }
}

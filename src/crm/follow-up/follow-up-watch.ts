import { EventSourcedProcess, On, ProcessManager } from '../../event-sourcing/index.js';
import { DealLost, DealWon } from '../deal/deal.events.js';
import { CancelFollowUp } from './cancel-follow-up.js';
import { FlagOverdue } from './flag-overdue.js';
import {
  FollowUpCancelled,
  FollowUpCompleted,
  FollowUpPlanned,
  FollowUpRescheduled,
} from './follow-up.events.js';

/** Watches the follow-ups of one deal: sets a timer for each, and cancels them when the deal is closed. */
@ProcessManager('crm.follow-up-watch', { by: 'dealId', startedBy: [FollowUpPlanned], from: 'beginning' })
export class FollowUpWatch extends EventSourcedProcess {
  private readonly waiting = new Set<string>();

  @On(FollowUpPlanned, FollowUpRescheduled)
  protected due({ followUpId, dueAt }: FollowUpPlanned | FollowUpRescheduled): void {
    this.waiting.add(followUpId);
    this.schedule(FlagOverdue.of({ followUpId }), { at: dueAt, key: followUpId });
  }

  @On(FollowUpCompleted, FollowUpCancelled)
  protected ended({ followUpId }: FollowUpCompleted | FollowUpCancelled): void {
    this.waiting.delete(followUpId);
    this.cancel(followUpId);
    if (this.waiting.size === 0) this.finish();
  }

  @On(DealWon, DealLost)
  protected dealClosed(): void {
    // One of them may have been completed since, and then stays so.
    for (const followUpId of this.waiting) this.send(CancelFollowUp.of({ followUpId }), { orElse: [] });
    this.cancelAll();
    this.finish();
  }
}

import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import { FollowUpEndedError } from './follow-up.errors.js';
import {
  FollowUpBecameOverdue,
  FollowUpCancelled,
  FollowUpCompleted,
  FollowUpEdited,
  FollowUpPlanned,
  FollowUpRescheduled,
} from './follow-up.events.js';
import type { FollowUpView } from './follow-up.view.js';

/** What can become of a follow-up. */
export const FOLLOW_UP_STATUSES = ['pending', 'overdue', 'done', 'cancelled'] as const;

/** One of `FOLLOW_UP_STATUSES`. */
export type FollowUpStatus = (typeof FOLLOW_UP_STATUSES)[number];

/** Something to do about a deal, by a time. */
@Aggregate('crm.FollowUp', { copies: [FollowUpPlanned, FollowUpEdited] })
export class FollowUp extends EventSourcedAggregate {
  private dealId = '';
  private customerId = '';
  private text: string | null = null;
  private dueAt = new Date(0);
  private status: FollowUpStatus = 'pending';

  plan(dealId: string, customerId: string, text: string, dueAt: Date): void {
    this.apply(new FollowUpPlanned(this.id, dealId, customerId, text, dueAt));
  }

  edit(text: string): void {
    this.assertNotEnded();
    if (text !== this.text) this.apply(new FollowUpEdited(this.id, this.dealId, this.customerId, text));
  }

  reschedule(dueAt: Date): void {
    this.assertNotEnded();
    if (dueAt.getTime() !== this.dueAt.getTime())
      this.apply(new FollowUpRescheduled(this.id, this.dealId, this.customerId, dueAt));
  }

  /** A timer can go off just after the follow-up was done or put off, and then it means nothing. */
  flagIfOverdue(now: Date): void {
    if (this.status === 'pending' && this.dueAt <= now)
      this.apply(new FollowUpBecameOverdue(this.id, this.dealId, this.customerId));
  }

  complete(): void {
    this.assertNotEnded();
    this.apply(new FollowUpCompleted(this.id, this.dealId, this.customerId));
  }

  cancel(): void {
    this.assertNotEnded();
    this.apply(new FollowUpCancelled(this.id, this.dealId, this.customerId));
  }

  view(): FollowUpView {
    const { id, dealId, customerId, text, dueAt, status, version } = this;
    return { id, dealId, customerId, text, dueAt: dueAt.toISOString(), status, version };
  }

  private assertNotEnded(): void {
    if (this.status === 'done' || this.status === 'cancelled')
      throw new FollowUpEndedError(this.id, this.status);
  }

  @On(FollowUpRescheduled)
  protected rescheduled({ dueAt }: FollowUpRescheduled): void {
    this.dueAt = dueAt;
    this.status = 'pending';
  }

  @On(FollowUpBecameOverdue)
  protected becameOverdue(): void {
    this.status = 'overdue';
  }

  @On(FollowUpCompleted)
  protected completed(): void {
    this.status = 'done';
  }

  @On(FollowUpCancelled)
  protected cancelled(): void {
    this.status = 'cancelled';
  }
}

import { On, Projection, type ProjectionContext } from '../../event-sourcing/index.js';
import { changeRow } from '../listing/change-row.js';
import {
  FollowUpBecameOverdue,
  FollowUpCancelled,
  FollowUpCompleted,
  FollowUpEdited,
  FollowUpPlanned,
  FollowUpRescheduled,
} from './follow-up.events.js';
import { FollowUpRow } from './follow-up.row.js';

/** Keeps one row for each follow-up. */
@Projection({ name: 'crm.follow-ups', version: 1, entities: [FollowUpRow] })
export class FollowUpListProjection {
  @On(FollowUpPlanned)
  planned(
    { followUpId: id, dealId, customerId, text, dueAt }: FollowUpPlanned,
    { rows, event }: ProjectionContext,
  ): void {
    rows.insert(FollowUpRow, {
      id,
      dealId,
      customerId,
      text,
      dueAt,
      status: 'pending',
      version: event.version,
    });
  }

  @On(FollowUpEdited)
  edited({ text }: FollowUpEdited, context: ProjectionContext): void {
    changeRow(context, FollowUpRow, { text });
  }

  @On(FollowUpRescheduled)
  rescheduled({ dueAt }: FollowUpRescheduled, context: ProjectionContext): void {
    changeRow(context, FollowUpRow, { dueAt, status: 'pending' });
  }

  @On(FollowUpBecameOverdue)
  becameOverdue(_: FollowUpBecameOverdue, context: ProjectionContext): void {
    changeRow(context, FollowUpRow, { status: 'overdue' });
  }

  @On(FollowUpCompleted)
  completed(_: FollowUpCompleted, context: ProjectionContext): void {
    changeRow(context, FollowUpRow, { status: 'done' });
  }

  @On(FollowUpCancelled)
  cancelled(_: FollowUpCancelled, context: ProjectionContext): void {
    changeRow(context, FollowUpRow, { status: 'cancelled' });
  }
}

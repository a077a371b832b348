import { On, Projection, type ProjectionContext } from '../../event-sourcing/index.js';
import { FollowUpBecameOverdue } from '../follow-up/follow-up.events.js';
import { CUSTOMER_EVENTS } from './sentences.js';
import { SUBJECTS } from './subjects.js';
import { TimelineRow } from './timeline.row.js';

/** Every other field counts as personal, so that a new one cannot outlive an erasure by oversight. */
const IMPERSONAL = /^(\w+Id|terms|changed|createdAt|dueAt)$/;

/** Gathers the events of many streams under their customer. */
@Projection({ name: 'crm.timeline', version: 1, entities: [TimelineRow] })
export class TimelineProjection {
  @On(...CUSTOMER_EVENTS)
  happened(happened: { customerId: string }, { rows, event }: ProjectionContext): void {
    const { id, type, streamId, streamType, recordedAt, metadata } = event;
    const fields: [string, unknown][] = Object.entries(happened);
    const personal = fields.filter(([name, value]) => value !== null && !IMPERSONAL.test(name));
    rows.insert(TimelineRow, {
      id,
      customerId: happened.customerId,
      type,
      subject: SUBJECTS[streamType],
      subjectId: streamId,
      recordedAt,
      // A timer inherits the account of whoever set it, who did not make the follow-up late.
      userId:
        typeof metadata.userId === 'string' && !(happened instanceof FollowUpBecameOverdue)
          ? metadata.userId
          : null,
      data: Object.fromEntries(fields.map(([name, value]) => [name, IMPERSONAL.test(name) ? value : null])),
      personal: personal.length > 0 ? Object.fromEntries(personal) : null,
    });
  }
}

import { On, Projection, type ProjectionContext } from '../../event-sourcing/index.js';
import type { CustomerEvent } from '../customer/customer-event.js';
import { ActivityRow } from './activity.row.js';
import { SHARED, SUMMARIES } from './summaries.js';

const [FIRST, ...OTHERS] = SUMMARIES.keys();

/** Keeps one row for each event that concerns a customer. No command waits for it. */
@Projection({ name: 'crm.activity', version: 1, entities: [ActivityRow], background: true, parallel: true })
export class ActivityProjection {
  @On(FIRST, ...OTHERS)
  happened(data: { readonly customerId: string }, { rows, event }: ProjectionContext): void {
    const { id, position, type, streamId, recordedAt, metadata } = event;
    const kind = data.constructor as CustomerEvent;
    rows.insert(ActivityRow, {
      ...{ id, position: String(position), type, streamId, recordedAt },
      customerId: data.customerId,
      summary: SUMMARIES.get(kind),
      shared: SHARED.has(kind),
      userId: typeof metadata.userId === 'string' ? metadata.userId : null,
    });
  }
}

import { On, Projection, type ProjectionContext } from '../../event-sourcing/index.js';
import {
  CustomerArchived,
  CustomerEmailChanged,
  CustomerErased,
  CustomerPromotedToVip,
  CustomerRegistered,
  CustomerRenamed,
  CustomerRestored,
} from '../customer/customer.events.js';
import { ActivityRow } from './activity.row.js';

/** Keeps one row for each event of a customer. No command waits for it. */
@Projection({ name: 'crm.activity', version: 1, entities: [ActivityRow], background: true, parallel: true })
export class ActivityProjection {
  @On(
    CustomerRegistered,
    CustomerRenamed,
    CustomerEmailChanged,
    CustomerPromotedToVip,
    CustomerArchived,
    CustomerRestored,
    CustomerErased,
  )
  happened({ customerId }: { customerId: string }, { rows, event }: ProjectionContext): void {
    const { id: eventId, position, type, version, recordedAt, metadata } = event;
    const userId = typeof metadata.userId === 'string' ? metadata.userId : null;
    rows.insert(ActivityRow, {
      eventId,
      position: String(position),
      type,
      customerId,
      version,
      recordedAt,
      userId,
    });
  }
}

import { On, Projection, type ProjectionContext, type RowValues } from '../../event-sourcing/index.js';
import {
  CustomerArchived,
  CustomerEmailChanged,
  CustomerErased,
  CustomerPromotedToVip,
  CustomerRegistered,
  CustomerRenamed,
  CustomerRestored,
} from '../customer/customer.events.js';
import { fold } from '../listing/fold.js';
import { CustomerRow } from './customer.row.js';
import { toTrigrams } from './trigrams.js';

/** Keeps one row for each customer. */
@Projection({ name: 'crm.customers', version: 1, entities: [CustomerRow] })
export class CustomerListProjection {
  @On(CustomerRegistered)
  registered({ customerId, name, email }: CustomerRegistered, { rows, event }: ProjectionContext): void {
    const { version, recordedAt: registeredAt } = event;
    rows.insert(CustomerRow, { id: customerId, ...named(name), ...addressed(email), registeredAt, version });
  }

  @On(CustomerRenamed)
  renamed({ name }: CustomerRenamed, context: ProjectionContext): void {
    change(context, named(name));
  }

  @On(CustomerEmailChanged)
  emailChanged({ email }: CustomerEmailChanged, context: ProjectionContext): void {
    change(context, addressed(email));
  }

  @On(CustomerPromotedToVip)
  promoted(_: CustomerPromotedToVip, context: ProjectionContext): void {
    change(context, { vip: true });
  }

  @On(CustomerArchived)
  archived(_: CustomerArchived, context: ProjectionContext): void {
    change(context, { archived: true });
  }

  /** The erasure itself blanks the personal columns. */
  @On(CustomerErased)
  erased(_: CustomerErased, context: ProjectionContext): void {
    change(context, { archived: true });
  }

  @On(CustomerRestored)
  restored(_: CustomerRestored, context: ProjectionContext): void {
    change(context, { archived: false });
  }
}

function named(name: string | null): RowValues<CustomerRow> {
  return { name, foldedName: fold(name), nameTrigrams: toTrigrams(fold(name)) };
}

function addressed(email: string | null): RowValues<CustomerRow> {
  return { email, foldedEmail: fold(email), emailTrigrams: toTrigrams(fold(email)) };
}

/** The row's version is the ETag, so every event of a customer has to come through here. */
function change({ rows, event }: ProjectionContext, values: RowValues<CustomerRow>): void {
  rows.update(CustomerRow, { id: event.streamId }, { ...values, version: event.version });
}

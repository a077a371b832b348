import { DomainEvent } from '../../event-sourcing/index.js';

/** Who a contact is and how to reach them. */
export interface ContactDetails {
  readonly name: string | null;
  readonly email: string | null;
  readonly phone: string | null;
}

const ERASED_WITH_CUSTOMER = { personal: ['name', 'email', 'phone'], subject: 'customerId' } as const;

/** We know somebody who works for a customer. */
@DomainEvent('crm.ContactAdded', ERASED_WITH_CUSTOMER)
export class ContactAdded {
  constructor(
    readonly contactId: string,
    readonly customerId: string,
    readonly name: string | null,
    readonly email: string | null,
    readonly phone: string | null,
  ) {}
}

/** A contact has other details. It holds all of them, and `changed` names those that differ. */
@DomainEvent('crm.ContactChanged', ERASED_WITH_CUSTOMER)
export class ContactChanged {
  constructor(
    readonly contactId: string,
    readonly customerId: string,
    readonly name: string | null,
    readonly email: string | null,
    readonly phone: string | null,
    readonly changed: readonly string[],
  ) {}
}

/** A contact no longer works for its customer. */
@DomainEvent('crm.ContactRemoved', { personal: ['name'], subject: 'customerId' })
export class ContactRemoved {
  constructor(
    readonly contactId: string,
    readonly customerId: string,
    readonly name: string | null,
  ) {}
}

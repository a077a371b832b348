import { DomainEvent } from '../../event-sourcing/index.js';

// A personal field reads as null once its customer has been erased.

/** The company has a new customer. */
@DomainEvent('crm.CustomerRegistered', { personal: ['name', 'email'] })
export class CustomerRegistered {
  constructor(
    readonly customerId: string,
    readonly name: string | null,
    readonly email: string | null,
  ) {}
}

/** A customer goes by another name. */
@DomainEvent('crm.CustomerRenamed', { personal: ['name'] })
export class CustomerRenamed {
  constructor(
    readonly customerId: string,
    readonly name: string | null,
  ) {}
}

/** A customer has another email address, or none. */
@DomainEvent('crm.CustomerEmailChanged', { personal: ['email'] })
export class CustomerEmailChanged {
  constructor(
    readonly customerId: string,
    readonly email: string | null,
  ) {}
}

/** A customer became a VIP. */
@DomainEvent('crm.CustomerPromotedToVip')
export class CustomerPromotedToVip {
  constructor(readonly customerId: string) {}
}

/** A customer left the list, and cannot be changed until it is restored. */
@DomainEvent('crm.CustomerArchived')
export class CustomerArchived {
  constructor(readonly customerId: string) {}
}

/** An archived customer is back. */
@DomainEvent('crm.CustomerRestored')
export class CustomerRestored {
  constructor(readonly customerId: string) {}
}

/** A customer's personal data is gone for good. It stays archived. */
@DomainEvent('crm.CustomerErased')
export class CustomerErased {
  constructor(readonly customerId: string) {}
}

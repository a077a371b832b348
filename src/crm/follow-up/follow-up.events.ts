import { DomainEvent } from '../../event-sourcing/index.js';

/** Something is to be done about a deal by a time. */
@DomainEvent('crm.FollowUpPlanned', { personal: ['text'], subject: 'customerId' })
export class FollowUpPlanned {
  constructor(
    readonly followUpId: string,
    readonly dealId: string,
    readonly customerId: string,
    readonly text: string | null,
    readonly dueAt: Date,
  ) {}
}

/** A follow-up has another text. */
@DomainEvent('crm.FollowUpEdited', { personal: ['text'], subject: 'customerId' })
export class FollowUpEdited {
  constructor(
    readonly followUpId: string,
    readonly dealId: string,
    readonly customerId: string,
    readonly text: string | null,
  ) {}
}

/** A follow-up is due at another time, and pending until then. */
@DomainEvent('crm.FollowUpRescheduled')
export class FollowUpRescheduled {
  constructor(
    readonly followUpId: string,
    readonly dealId: string,
    readonly customerId: string,
    readonly dueAt: Date,
  ) {}
}

/** A follow-up was not done in time. */
@DomainEvent('crm.FollowUpBecameOverdue')
export class FollowUpBecameOverdue {
  constructor(
    readonly followUpId: string,
    readonly dealId: string,
    readonly customerId: string,
  ) {}
}

/** A follow-up is done. */
@DomainEvent('crm.FollowUpCompleted')
export class FollowUpCompleted {
  constructor(
    readonly followUpId: string,
    readonly dealId: string,
    readonly customerId: string,
  ) {}
}

/** A follow-up is no longer needed. */
@DomainEvent('crm.FollowUpCancelled')
export class FollowUpCancelled {
  constructor(
    readonly followUpId: string,
    readonly dealId: string,
    readonly customerId: string,
  ) {}
}

import { DomainEvent } from '../../event-sourcing/index.js';

/** What is on offer. The value is in minor units of the currency. */
export interface DealTerms {
  readonly value: number;
  readonly currency: string;
  readonly expectedCloseDate: string | null;
  readonly contactIds: readonly string[];
}

// People write names into titles and reasons, so these are erased with the customer.

/** There is a chance of a sale. */
@DomainEvent('crm.DealOpened', { personal: ['title'], subject: 'customerId' })
export class DealOpened {
  constructor(
    readonly dealId: string,
    readonly customerId: string,
    readonly pipelineId: string,
    readonly stageId: string,
    readonly title: string | null,
    readonly terms: DealTerms,
  ) {}
}

/** A deal has another title. */
@DomainEvent('crm.DealRenamed', { personal: ['title'], subject: 'customerId' })
export class DealRenamed {
  constructor(
    readonly dealId: string,
    readonly customerId: string,
    readonly title: string | null,
  ) {}
}

/** A deal has other terms. It holds all of them, and `changed` names those that differ. */
@DomainEvent('crm.DealRevised')
export class DealRevised {
  constructor(
    readonly dealId: string,
    readonly customerId: string,
    readonly terms: DealTerms,
    readonly changed: readonly string[],
  ) {}
}

/** A deal is in another stage of its pipeline. */
@DomainEvent('crm.DealMoved')
export class DealMoved {
  constructor(
    readonly dealId: string,
    readonly customerId: string,
    readonly stageId: string,
  ) {}
}

/** The customer said yes. */
@DomainEvent('crm.DealWon')
export class DealWon {
  constructor(
    readonly dealId: string,
    readonly customerId: string,
  ) {}
}

/** Nothing came of a deal. */
@DomainEvent('crm.DealLost', { personal: ['reason'], subject: 'customerId' })
export class DealLost {
  constructor(
    readonly dealId: string,
    readonly customerId: string,
    readonly reason: string | null,
  ) {}
}

/** A deal that was won or lost is open again. */
@DomainEvent('crm.DealReopened')
export class DealReopened {
  constructor(
    readonly dealId: string,
    readonly customerId: string,
    readonly stageId: string,
  ) {}
}

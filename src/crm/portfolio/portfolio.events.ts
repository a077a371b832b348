import { DomainEvent } from '../../event-sourcing/index.js';

/** A customer has one more open deal. */
@DomainEvent('crm.PortfolioEntered')
export class PortfolioEntered {
  constructor(readonly dealId: string) {}
}

/** A customer has one open deal less. */
@DomainEvent('crm.PortfolioLeft')
export class PortfolioLeft {
  constructor(readonly dealId: string) {}
}

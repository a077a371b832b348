import { DomainError } from '../../event-sourcing/index.js';

/** A deal that is won or lost was to be changed. */
export class DealClosedError extends DomainError {
  constructor(id: string, status: string) {
    super('deal-closed', `The deal ${id} is ${status}. Reopen it first.`);
  }
}

/** An open deal was to be reopened. */
export class DealOpenError extends DomainError {
  constructor(id: string) {
    super('deal-open', `The deal ${id} is open already.`);
  }
}

import { DomainError } from '../../event-sourcing/index.js';

/** An archived customer was to be changed. */
export class CustomerArchivedError extends DomainError {
  constructor(id: string) {
    super('customer-archived', `The customer ${id} is archived. Restore it first.`);
  }
}

/** A VIP was to be promoted. */
export class AlreadyVipError extends DomainError {
  constructor(id: string) {
    super('already-vip', `The customer ${id} is a VIP already.`);
  }
}

/** An erased customer was to be changed or restored. */
export class CustomerErasedError extends DomainError {
  constructor(id: string) {
    super('customer-erased', `The customer ${id} has been erased. Register a new one.`);
  }
}

/** A customer with open deals was to be archived. */
export class CustomerHasOpenDealsError extends DomainError {
  constructor(id: string, deals: number) {
    super(
      'customer-has-open-deals',
      `The customer ${id} has ${deals} open ${deals === 1 ? 'deal' : 'deals'}. Win or lose them first.`,
    );
  }
}

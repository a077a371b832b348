import { DomainError } from '../../event-sourcing/index.js';

/** There is no such record, it was removed, or the caller may not know of it. */
export class RecordNotFoundError extends DomainError {
  constructor(kind: string) {
    super('not-found', `There is no ${kind} with this id.`, 'not-found');
  }
}

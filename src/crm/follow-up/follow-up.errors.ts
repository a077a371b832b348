import { DomainError } from '../../event-sourcing/index.js';

/** A follow-up that is done or cancelled was to be changed. */
export class FollowUpEndedError extends DomainError {
  constructor(id: string, status: string) {
    super('follow-up-ended', `The follow-up ${id} is ${status}. Plan a new one.`);
  }
}

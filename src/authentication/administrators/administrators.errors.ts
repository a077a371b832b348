import { DomainError } from '../../event-sourcing/index.js';

/** Someone must be left who can administer the accounts. */
export class LastAdminError extends DomainError {
  constructor() {
    super('last-admin', 'This is the last admin who can sign in. Make another account an admin first.');
  }
}

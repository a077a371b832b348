import { AnnalsError, DomainError } from '../../event-sourcing/index.js';

/** A password was not accepted. This is the error that the throttle counts. */
export class WrongPasswordError extends AnnalsError {
  constructor() {
    super('invalid', 'wrong-password', 'The current password is wrong.', {
      errors: { currentPassword: ['currentPassword is wrong'] },
    });
  }
}

/** The message leaves the login out, in case a password was typed in its place. */
export class AdminNotFoundError extends DomainError {
  constructor() {
    super('admin-not-found', 'No admin who is enabled has this login.', 'not-found');
  }
}

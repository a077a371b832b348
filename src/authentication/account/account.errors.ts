import { AnnalsError, DomainError } from '../../event-sourcing/index.js';

/** An account registers once. */
export class AlreadyRegisteredError extends DomainError {
  constructor(accountId: string) {
    super('account-already-registered', `The account ${accountId} is already registered.`);
  }
}

/** A closed account is gone, for all but the history. */
export class AccountClosedError extends DomainError {
  constructor(accountId: string) {
    super('account-closed', `The account ${accountId} was closed.`, 'not-found');
  }
}

/** An account connects to at most one client. */
export class AlreadyConnectedError extends DomainError {
  constructor(accountId: string) {
    super(
      'account-already-connected',
      `The account ${accountId} belongs to another client. Make a new account.`,
    );
  }
}

/** Admins and staff belong to no client, so that erasing a client never removes one of them. */
export class OnlyClientsConnectError extends DomainError {
  constructor() {
    super('only-clients-connect', 'An account that is connected to a client must have the role client.');
  }
}

/** An account was to be connected to a client that the host does not know. */
export class ClientNotFoundError extends AnnalsError {
  constructor(clientId: string) {
    super('invalid', 'client-not-found', `There is no client with the id ${JSON.stringify(clientId)}.`, {
      errors: { customerId: ['customerId must name a customer'] },
    });
  }
}

/** An admin who cannot sign in must not stand in for the last one who can. */
export class CredentialsMissingError extends DomainError {
  constructor(accountId: string) {
    super(
      'credentials-missing',
      `Give the account ${accountId} a login and a password before making it an admin.`,
    );
  }
}
